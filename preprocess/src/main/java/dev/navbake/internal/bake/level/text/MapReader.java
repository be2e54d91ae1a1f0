package dev.navbake.internal.bake.level.text;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Reads Moving AI maps: a header of type, height and width, the word "map", then the rows. */
public final class MapReader {
  private static final String HEADER =
      "a map begins with the lines 'type octile', 'height H', 'width W' and 'map'";

  private final Lines lines;
  private final BitSet[] cellsOfLetter = new BitSet[LetterMap.LETTERS];
  private final List<Rule> rules;
  private long width = -1;
  private long height = -1;

  private MapReader(Lines lines, List<Rule> rules) {
    this.rules = rules;
    this.lines = lines;
  }

  /**
   * Reads a map from a stream, which is left open. Messages call it {@code name}. It may have any
   * letter that a rule names.
   */
  public static LetterMap read(String name, InputStream in, List<Rule> rules) throws IOException {
    Lines lines = new Lines(name, in);
    MapReader reader = new MapReader(lines, rules);
    LetterMap map = reader.readMap();
    if (lines.next() != null) {
      throw lines.error(
          1,
          "there are more rows than the height of "
              + reader.height
              + "; remove them or correct the height");
    }
    return map;
  }

  /** Reads one map, and leaves the lines after it. */
  public static LetterMap readNext(Lines lines) throws IOException {
    return new MapReader(lines, List.of()).readMap();
  }

  private LetterMap readMap() throws IOException {
    readHeader();
    return readRows((int) width, (int) height);
  }

  private void readHeader() throws IOException {
    while (true) {
      String line = lines.next();
      if (line == null) {
        throw lines.error("the file ends before the rows; " + HEADER);
      }
      String[] words = line.strip().toLowerCase(Locale.ROOT).split("[\\s\\xA0]+", 2);
      String value = words.length == 2 ? words[1] : "";
      if (words[0].equals("map") && value.isEmpty()) {
        break;
      }
      switch (words[0]) {
        case "type" -> checkType(value);
        case "width" -> width = side("width", width, value);
        case "height" -> height = side("height", height, value);
        default -> throw lines.error("found " + Text.quote(line) + ", but " + HEADER);
      }
      if (width >= 0 && height >= 0) {
        Grid.checkSize(lines.place(), width, height);
      }
    }
    if (width < 0 || height < 0) {
      throw lines.error("the " + (width < 0 ? "width" : "height") + " is missing; " + HEADER);
    }
  }

  private void checkType(String type) throws InputException {
    if (!type.equals("octile")) {
      throw lines.error("the type is " + Text.quote(type) + ", but only 'type octile' is read");
    }
  }

  private long side(String name, long earlier, String value) throws InputException {
    if (earlier >= 0) {
      throw lines.error("the " + name + " is given twice; remove one");
    }
    if (!value.matches("[0-9]{1,18}")) {
      throw lines.error(
          "the "
              + name
              + " is "
              + Text.quote(value)
              + "; write a whole number from 1 to 32,767, without separators");
    }
    return Long.parseLong(value);
  }

  private LetterMap readRows(int columns, int rows) throws IOException {
    for (int y = 0; y < rows; y++) {
      String row = lines.next();
      if (row == null) {
        throw lines.error(
            1,
            "the file ends after "
                + y
                + " of "
                + rows
                + " rows; add the missing rows or correct the height");
      }
      for (int x = 0; x < Math.min(row.length(), columns); x++) {
        cellsOf(row.charAt(x), x).set(y * columns + x);
      }
      if (row.length() != columns) {
        throw lines.error(
            Math.min(row.length(), columns) + 1,
            "the row has "
                + row.length()
                + " cells, but the width is "
                + columns
                + "; correct the row or the width");
      }
    }
    return new LetterMap(columns, rows, cellsOfLetter);
  }

  /** Each set grows with the rows that are there, not with those that the header claims. */
  private BitSet cellsOf(char cell, int x) throws InputException {
    int letter = cell < LetterMap.LETTERS ? Character.toUpperCase(cell) : 0;
    if (cellsOfLetter[letter] == null) {
      if (LetterMap.KNOWN.indexOf(letter) < 0
          && rules.stream()
              .flatMapToInt(LetterMap::lettersOf)
              .noneMatch(named -> named == letter)) {
        throw lines.error(
            x + 1,
            "unknown cell "
                + Text.quote(String.valueOf(cell))
                + "; use . G or S for walkable, and @ O T or W for blocked");
      }
      cellsOfLetter[letter] = new BitSet();
    }
    return cellsOfLetter[letter];
  }
}
