package dev.navbake.internal.bake.level.text;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Value;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the rows of a CSV file into a rectangle of values. */
final class CsvReader {
  /** The id of an empty cell. Others number the distinct values from 1. */
  static final char EMPTY = 0;

  private final Lines lines;
  private final CsvRows reader;
  private final int width;
  private final List<String> values = new ArrayList<>(List.of(""));
  private final Map<String, Character> idOfSpelling = new HashMap<>(Map.of("", EMPTY));
  private final List<char[]> rows = new ArrayList<>();
  private int firstLine;

  private CsvReader(Lines lines, boolean maySpaceText, int width) {
    this.reader = new CsvRows(lines, maySpaceText);
    this.lines = lines;
    this.width = width;
  }

  /**
   * Two passes, so that the size is checked before any row is kept.
   *
   * @param maySpaceText whether spaces may part cells that are no numbers
   */
  static CsvSheet read(Path file, boolean maySpaceText) throws InputException {
    int width = InputFiles.read(file, in -> measure(new Lines(file.toString(), in), maySpaceText));
    return InputFiles.read(
        file, in -> new CsvReader(new Lines(file.toString(), in), maySpaceText, width).sheet(file));
  }

  private static int measure(Lines lines, boolean maySpaceText) throws IOException {
    CsvRows rows = new CsvRows(lines, maySpaceText);
    int width = 0;
    int height = 0;
    while (rows.advance()) {
      int filled = rows.filledWidth();
      if (filled > 0) {
        width = Math.max(width, filled);
        Grid.checkSize(lines.place() + " (so far)", width, ++height);
      }
    }
    if (height == 0) {
      throw lines.error("the file has no cells; write one line of values for each row");
    }
    return width;
  }

  private CsvSheet sheet(Path file) throws IOException {
    // One array stands for every row of separators alone.
    char[] emptyRow = new char[width];
    while (reader.advance()) {
      List<String> cells = reader.cells();
      if (!cells.stream().allMatch(String::isEmpty)) {
        rows.add(row(cells));
        firstLine = firstLine == 0 ? lines.number() : firstLine;
      } else if (cells.size() >= width) {
        rows.add(emptyRow);
      }
    }
    List<char[]> filled = rows.stream().filter(row -> !Arrays.equals(row, emptyRow)).toList();
    refuseHeading(file, filled);
    // Where cells may be empty, so may a row of the level. Elsewhere it is the sheet's padding.
    boolean hasGaps =
        filled.stream().anyMatch(row -> CharBuffer.wrap(row).chars().anyMatch(id -> id == EMPTY));
    List<char[]> kept = hasGaps ? rows : filled;
    Grid.checkSize(file.toString(), width, kept.size());
    return new CsvSheet("CSV grid", values, kept, List.of());
  }

  static InputException shortRow(Lines lines, int length, int width) {
    return lines.error(
        "the row ends after cell "
            + length
            + ", but the longest has "
            + width
            + " cells; make the rows equally long, and remove any title or note");
  }

  /** The id of the value that is added next. */
  static char nextId(List<String> values, Lines lines) throws InputException {
    if (values.size() > Character.MAX_VALUE) {
      throw lines.error("the limit is 65,535 different values; check that this is a grid");
    }
    return (char) values.size();
  }

  private char[] row(List<String> cells) throws InputException {
    if (cells.size() < width) {
      throw shortRow(lines, cells.size(), width);
    }
    char[] row = new char[width];
    for (int x = 0; x < width; x++) {
      row[x] = id(cells.get(x));
    }
    return row;
  }

  private char id(String spelling) throws InputException {
    Character id = idOfSpelling.get(spelling);
    if (id == null) {
      id = nextId(values, lines);
      idOfSpelling.put(spelling, id);
      values.add(
          Value.canonical(
              spelling.matches("-?[0-9]+,[0-9]+") ? spelling.replace(',', '.') : spelling));
    }
    return id;
  }

  /** Words above nothing but numbers would shift the level by a row without anyone noticing. */
  private void refuseHeading(Path file, List<char[]> filled) throws InputException {
    BitSet words = new BitSet();
    for (int id = 1; id < values.size(); id++) {
      words.set(id, !values.get(id).matches("-?[0-9.]+"));
    }
    if (filled.size() < 2) {
      return;
    }
    int[] first = CharBuffer.wrap(filled.get(0)).chars().filter(id -> id != EMPTY).toArray();
    if (Arrays.stream(first).allMatch(words::get)
        && Arrays.stream(first).distinct().count() == first.length
        && filled.stream()
            .skip(1)
            .allMatch(
                row ->
                    CharBuffer.wrap(row).chars().allMatch(id -> id != EMPTY && !words.get(id)))) {
      throw new InputException(
          file
              + ": line "
              + firstLine
              + ": "
              + Text.quote(values.get(first[0]))
              + " looks like a heading above a grid of numbers; remove that line");
    }
  }
}
