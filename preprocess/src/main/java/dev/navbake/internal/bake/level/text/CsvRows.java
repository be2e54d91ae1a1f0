package dev.navbake.internal.bake.level.text;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits the lines of a CSV file into cells. The first line that has a separator decides it. */
final class CsvRows {
  /** A semicolon or tab wins over a comma, which beside them is a decimal comma. */
  private static final String SEPARATORS = ";\t,";

  private static final Pattern SPACES = Pattern.compile("[\\s\\xA0]+");
  private static final Pattern SPACED_NUMBERS =
      Pattern.compile("[-+.0-9eE]++(?:[ \\xA0]++[-+.0-9eE]++)++");

  private final Lines lines;
  private final boolean maySpaceText;
  private char separator;
  private String line;

  /** Spaces part cells if the first row has no other separator, and is numbers or need not be. */
  CsvRows(Lines lines, boolean maySpaceText) {
    this.maySpaceText = maySpaceText;
    this.lines = lines;
  }

  /** Moves to the next row; false at the end. */
  boolean advance() throws IOException {
    line = lines.nextWithTabs();
    if (line != null && separator == 0) {
      // Excel's own way to name the separator.
      if (line.matches("(?i)sep=.[\\s,;]*")) {
        separator = line.charAt(4);
        return advance();
      }
      separator = isSpaced(Lines.trimmed(line).stripLeading()) ? ' ' : separatorOf(line);
    }
    if (line != null && separator == ' ') {
      line = SPACES.matcher(Lines.trimmed(line)).replaceAll(" ").strip();
    }
    return line != null;
  }

  /** How many of the row's cells come before any trailing empty ones. It allocates nothing. */
  int filledWidth() {
    int width = 0;
    int column = 1;
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == separator && !quoted) {
        column++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c > ' ') {
        width = column;
      }
    }
    return width;
  }

  /** The row's cells, unquoted and trimmed. */
  List<String> cells() throws InputException {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    int openQuote = -1;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' && openQuote >= 0 && line.startsWith("\"", i + 1)) {
        cell.append(line.charAt(++i));
      } else if (c == '"') {
        openQuote = openQuote < 0 ? i : -1;
      } else if (c == separator && openQuote < 0) {
        cells.add(cell.toString().trim());
        cell.setLength(0);
      } else {
        cell.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    if (openQuote >= 0) {
      throw lines.error(openQuote + 1, "this quote is not closed on its line; close or remove it");
    }
    cells.add(cell.toString().trim());
    return cells;
  }

  private boolean isSpaced(String bare) {
    return SPACED_NUMBERS.matcher(bare).matches()
        || (maySpaceText && bare.matches("\\S(?: \\S)++"));
  }

  private static char separatorOf(String line) {
    String unquoted = line.replaceAll("\"[^\"]*\"", "x");
    // Tabs around a row or beside its commas are padding.
    String bare =
        unquoted.contains(",")
            ? unquoted.strip().replace(",\t", ",").replace("\t,", ",")
            : unquoted;
    for (int i = 0; i < SEPARATORS.length() && !bare.isBlank(); i++) {
      if (bare.indexOf(SEPARATORS.charAt(i)) >= 0) {
        return SEPARATORS.charAt(i);
      }
    }
    return 0;
  }
}
