package dev.navbake.internal.bake.level.tree;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/**
 * Blanks an XML file's declaration and DOCTYPE, keeping every line and column. The JDK's parser
 * prints to the terminal or crashes at a damaged DOCTYPE, and after a sound one drops unknown
 * entities in silence. Without the declaration, blank lines may come first.
 */
final class XmlProlog {
  private static final int LONGEST = 16_384;
  private static final String QUOTED = "\"[^\"]*+\"|'[^']*+'";
  private static final String SUBSET = "\\[(?:<!--.*?-->|" + QUOTED + "|[^\\]\"'])*+\\]";
  private static final Pattern BEFORE_DOCTYPE =
      Pattern.compile("(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+");
  private static final Pattern DOCTYPE =
      Pattern.compile("(?s)<!DOCTYPE(?:" + QUOTED + "|" + SUBSET + "|[^<>\\[\"'])*+>");

  private XmlProlog() {}

  static Reader blanked(Path file, Reader text) throws IOException {
    char[] start = new char[LONGEST];
    int length = IOUtils.read(text, start);
    String head = new String(start, 0, length);
    Matcher before = BEFORE_DOCTYPE.matcher(head);
    int end = before.lookingAt() ? before.end() : 0;
    if (head.startsWith("<!DOCTYPE", end)) {
      Matcher doctype = DOCTYPE.matcher(head).region(end, length);
      if (!doctype.lookingAt()) {
        long line = head.substring(0, end + 1).lines().count();
        throw new InputException(
            file
                + ": line "
                + line
                + ": the DOCTYPE is damaged or too long; remove it, as it is not used");
      }
      end = doctype.end();
    }
    for (int i = 0; i < end; i++) {
      if (start[i] != '\n' && start[i] != '\r') {
        start[i] = ' ';
      }
    }
    PushbackReader reader = new PushbackReader(text, LONGEST);
    reader.unread(start, 0, length);
    return reader;
  }
}
