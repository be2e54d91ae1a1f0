package dev.navbake.internal.bake.level.io;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** The lines of a text file that are not blank, whatever their encoding and line ends. */
public final class Lines {
  /** Room for the widest map at 128 characters a cell. */
  private static final int MAX_LENGTH = 1 << 22;

  private static final char NO_BREAK_SPACE = 0xA0;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[16_384];
  private int position;
  private int limit;
  private boolean afterReturn;
  private int linesRead;
  private int number;

  public Lines(String name, InputStream in) throws IOException {
    this.name = name;
    this.reader = Text.decode(in);
  }

  /** The next line without its trailing white space, or null at the end. */
  public String next() throws IOException {
    String line = nextUntrimmed();
    return line == null ? null : trimmed(line);
  }

  /** The next line as it is, even if blank, or null at the end. */
  public String nextOrBlank() throws IOException {
    String line = readLine();
    number = linesRead;
    return line;
  }

  /** A line without its trailing white space. */
  public static String trimmed(String line) {
    return line.substring(0, trimmedLength(line));
  }

  /** The next line, or null at the end. It is blank only if it has tabs, which may part cells. */
  public String nextWithTabs() throws IOException {
    String line = readLine();
    while (line != null && trimmedLength(line) == 0 && line.indexOf('\t') < 0) {
      line = readLine();
    }
    number = line == null ? number + 1 : linesRead;
    return line;
  }

  /** The number of the line last returned; at the end, of the line that would follow it. */
  public int number() {
    return number;
  }

  public String place() {
    return name + ": line " + number;
  }

  public InputException error(String problem) {
    return new InputException(place() + ": " + problem);
  }

  public InputException error(int column, String problem) {
    return new InputException(place() + ", column " + column + ": " + problem);
  }

  private String nextUntrimmed() throws IOException {
    String line = nextWithTabs();
    while (line != null && trimmedLength(line) == 0) {
      line = nextWithTabs();
    }
    return line;
  }

  private static int trimmedLength(String line) {
    int length = line.length();
    while (length > 0 && isPadding(line.charAt(length - 1))) {
      length--;
    }
    return length;
  }

  private static boolean isPadding(char c) {
    return Character.isWhitespace(c) || c == NO_BREAK_SPACE || c == DOS_END_OF_FILE;
  }

  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    while (fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int end = position;
      while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
        end++;
      }
      line.append(new String(buffer, position, end - position));
      position = end;
      if (line.length() > MAX_LENGTH) {
        number = linesRead + 1;
        throw error(
            "the line is too long: the limit is 4,194,304 characters, and 32,767 cells a side; split the level");
      }
      if (end < limit) {
        afterReturn = buffer[position++] == '\r';
        linesRead++;
        return line.toString();
      }
    }
    linesRead++;
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(reader.read(buffer), 0);
    }
    return position < limit;
  }
}
