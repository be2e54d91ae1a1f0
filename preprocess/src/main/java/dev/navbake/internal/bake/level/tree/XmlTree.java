package dev.navbake.internal.bake.level.tree;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Builds nodes from XML. A DOCTYPE is passed over: nothing is fetched and no entity is declared.
 */
final class XmlTree {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final Path file;
  private final XMLStreamReader xml;
  private final Detail detail;

  private XmlTree(Path file, XMLStreamReader xml, Detail detail) {
    this.file = file;
    this.xml = xml;
    this.detail = detail;
  }

  /** {@code start} is the file's beginning, as {@link Text#start} gives it. */
  static Node read(Path file, InputStream in, String start, Detail detail) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // These defaults differ between JDKs. The depth is checked here, and "&amp;" counts as an
    // entity.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(XmlProlog.blanked(file, decode(in, start)));
      while (!xml.isStartElement()) {
        xml.next();
      }
      Node root = new XmlTree(file, xml, detail).element(1);
      while (detail != Detail.ROOT && xml.hasNext()) {
        xml.next();
      }
      return root;
    } catch (XMLStreamException e) {
      String place =
          e.getLocation() == null || e.getLocation().getLineNumber() < 1
              ? ""
              : ": line "
                  + e.getLocation().getLineNumber()
                  + ", column "
                  + e.getLocation().getColumnNumber();
      String reason =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceFirst("\\.\\s*$", "");
      throw new InputException(
          file
              + place
              + ": not valid XML ("
              + reason
              + "); correct it, or save the file again from its editor",
          e);
    }
  }

  /** A declared code page is believed. A declared UTF often outlives saving the file in another. */
  private static Reader decode(InputStream stream, String start) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(2);
    boolean beginsInAscii = in.read() == '<' && in.read() == '?';
    in.reset();
    Matcher declared = DECLARED_ENCODING.matcher(start);
    if (beginsInAscii
        && declared.lookingAt()
        && !declared.group(1).matches("(?i)utf.*")
        && Charset.isSupported(declared.group(1))) {
      return new InputStreamReader(in, Charset.forName(declared.group(1)));
    }
    return Text.decode(in);
  }

  private Node element(int depth) throws XMLStreamException, InputException {
    Node node = new Node(file, xml.getLocation().getLineNumber(), xml.getLocalName(), false);
    if (depth > Trees.MAX_DEPTH) {
      throw node.error(Trees.TOO_DEEP);
    }
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      node.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    if (detail != Detail.ROOT) {
      readContent(node, depth);
    }
    return node;
  }

  private void readContent(Node node, int depth) throws XMLStreamException, InputException {
    boolean holdsTiles = node.tag().equals("data") || node.tag().equals("chunk");
    StringBuilder text = new StringBuilder();
    IntStream.Builder gids = IntStream.builder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        Node child = element(depth + 1);
        if (!holdsTiles || !child.tag().equals("tile")) {
          node.add(child);
        } else if (detail == Detail.ALL) {
          // Tiled's element for each cell is kept as JSON has it: four bytes instead of a node.
          gids.add((int) child.whole("gid", 0));
        }
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw node.error(
            "the entity &" + xml.getLocalName() + "; is not resolved; write its text in its place");
      } else if (detail == Detail.ALL
          && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    if (holdsTiles) {
      node.put("data", gids.build().toArray());
    }
    String content = text.toString().strip();
    if (!content.isEmpty()) {
      node.put(Node.TEXT, content);
    }
  }
}
