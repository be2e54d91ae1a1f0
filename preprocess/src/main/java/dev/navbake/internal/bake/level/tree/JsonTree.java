package dev.navbake.internal.bake.level.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds nodes from JSON. A null is left out, and arrays within arrays are flattened. */
final class JsonTree {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** The keys under which Tiled and LDtk keep something for each cell. */
  private static final Set<String> TILE_DATA =
      Set.of("data", "intGridCsv", "intGrid", "gridTiles", "autoLayerTiles");

  private final Path file;
  private final JsonParser parser;
  private final Detail detail;

  private JsonTree(Path file, JsonParser parser, Detail detail) {
    this.file = file;
    this.parser = parser;
    this.detail = detail;
  }

  static Node read(Path file, InputStream in, Detail detail) throws IOException {
    try (JsonParser parser = FACTORY.createParser(Text.decode(in))) {
      JsonTree tree = new JsonTree(file, parser, detail);
      try {
        Node root = tree.next() == JsonToken.START_ARRAY ? tree.list() : tree.object("", false);
        if (tree.next() != null) {
          throw tree.error("there is more after the JSON's closing brace; remove it");
        }
        return root;
      } catch (JsonProcessingException e) {
        // What follows the first clause is advice to Jackson's callers.
        String reason = e.getOriginalMessage().split(": | \\(|\n", 2)[0];
        throw tree.error(
            "not valid JSON (" + reason + "); correct it, or save the file again from its editor");
      }
    }
  }

  /** A node whose children are the items of an array. */
  private Node list() throws IOException {
    Node root = new Node(file, 1, "", false);
    array(root, "");
    return root;
  }

  private Node object(String tag, boolean listed) throws IOException {
    Node node = new Node(file, parser.currentTokenLocation().getLineNr(), tag, listed);
    while (next() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken token = next();
      if ((detail == Detail.ROOT && token.isStructStart())
          || (detail == Detail.OUTLINE && TILE_DATA.contains(key))) {
        skip();
      } else if (token == JsonToken.START_OBJECT) {
        node.add(object(key, false));
      } else if (token == JsonToken.START_ARRAY) {
        array(node, key);
      } else if (token != JsonToken.VALUE_NULL) {
        node.put(key, parser.getText());
      }
    }
    return node;
  }

  private void array(Node owner, String key) throws IOException {
    IntStream.Builder ints = IntStream.builder();
    // Stays null while every scalar is a 32-bit number, as tile data is.
    List<String> texts = null;
    for (JsonToken token = next(); token != JsonToken.END_ARRAY; token = next()) {
      if (token == JsonToken.START_OBJECT) {
        owner.add(object(key, true));
      } else if (token == JsonToken.START_ARRAY) {
        array(owner, key);
      } else if (texts == null && token == JsonToken.VALUE_NUMBER_INT && fits32Bits()) {
        ints.add((int) parser.getLongValue());
      } else if (token != JsonToken.VALUE_NULL) {
        if (texts == null) {
          texts =
              ints.build()
                  .mapToObj(Integer::toString)
                  .collect(Collectors.toCollection(ArrayList::new));
        }
        texts.add(parser.getText());
      }
    }
    owner.put(key, texts == null ? ints.build().toArray() : texts.toArray(new String[0]));
  }

  private boolean fits32Bits() throws IOException {
    JsonParser.NumberType type = parser.getNumberType();
    return type == JsonParser.NumberType.INT
        || (type == JsonParser.NumberType.LONG && (parser.getLongValue() >>> 32) == 0);
  }

  private void skip() throws IOException {
    int open = parser.currentToken().isStructStart() ? 1 : 0;
    while (open > 0) {
      JsonToken token = next();
      if (token.isStructStart()) {
        open++;
      } else if (token.isStructEnd()) {
        open--;
      }
    }
  }

  private JsonToken next() throws IOException {
    JsonToken token = parser.nextToken();
    if (parser.getParsingContext().getNestingDepth() > Trees.MAX_DEPTH) {
      throw error(Trees.TOO_DEEP);
    }
    return token;
  }

  private InputException error(String problem) {
    JsonLocation at = parser.currentLocation();
    return new InputException(
        file + ": line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + problem);
  }
}
