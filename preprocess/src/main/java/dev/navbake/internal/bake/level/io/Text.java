package dev.navbake.internal.bake.level.io;

import dev.navbake.internal.bake.core.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Decodes text in the encodings that editors, Windows and spreadsheets save. */
public final class Text {
  public static final int START_LENGTH = 16_384;
  private static final int QUOTE_LENGTH = 60;

  private Text() {}

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or Windows-1252. */
  public static Reader decode(InputStream stream) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(4);
    byte[] head = in.readNBytes(4);
    in.reset();
    if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return new InputStreamReader(in, Charset.forName("UTF-32"));
    }
    if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
      return new InputStreamReader(in, StandardCharsets.UTF_16);
    }
    // Every format begins in ASCII, so a zero byte gives away unmarked UTF-16.
    if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
      return new InputStreamReader(
          in, head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      in.skipNBytes(3);
    }
    return new Utf8OrWindowsReader(in);
  }

  /** The beginning of a file without leading white space: enough to tell its format. */
  public static String start(Path file) throws InputException {
    return InputFiles.read(
        file,
        in -> {
          char[] start = new char[START_LENGTH];
          int length = decode(in).read(start);
          return new String(start, 0, Math.max(length, 0)).stripLeading();
        });
  }

  /** Part of an input, made short and printable for a message. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    int[] points = text.codePoints().limit(QUOTE_LENGTH + 1).toArray();
    for (int i = 0; i < Math.min(points.length, QUOTE_LENGTH); i++) {
      int c = points[i];
      boolean shows = c < 0x7F ? c >= ' ' : Character.isLetterOrDigit(c);
      quoted.append(shows ? Character.toString(c) : String.format(Locale.ROOT, "<U+%04X>", c));
    }
    return quoted.append(points.length > QUOTE_LENGTH ? "...'" : "'").toString();
  }

  /** A word as it is typed in a shell, on one line. */
  public static String forShell(String word) {
    if (word.chars().noneMatch(Character::isISOControl)) {
      return word.matches("[\\w:=,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
    // Only within $'...' do bash and zsh read escapes.
    StringBuilder quoted = new StringBuilder("$'");
    for (char c : word.replace("\\", "\\\\").replace("'", "\\'").toCharArray()) {
      String escape = c < 0x80 ? "\\x%02X" : "\\u%04X";
      quoted.append(
          Character.isISOControl(c)
              ? String.format(Locale.ROOT, escape, (int) c)
              : String.valueOf(c));
    }
    return quoted.append("'").toString();
  }

  private static boolean startsWith(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= head.length || head[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
