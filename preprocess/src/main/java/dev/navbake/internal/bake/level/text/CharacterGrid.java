package dev.navbake.internal.bake.level.text;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a text file that has one character for each cell. */
public final class CharacterGrid {
  private static final int ROWS_LOOKED_AT = 50;

  /** Three letters in a row that all differ. */
  private static final Pattern WORD = Pattern.compile("(\\p{L})(?!\\1)(\\p{L})(?!\\1|\\2)\\p{L}");

  /** How a text file in a folder looks. */
  public enum Look {
    GRID,
    /** Like a grid, but with rows of different lengths. */
    RAGGED,
    OTHER
  }

  private final List<String> values = new ArrayList<>(List.of(""));
  private final Map<Integer, Character> idOfCharacter = new HashMap<>();
  private final List<char[]> rows = new ArrayList<>();
  private int width;
  private boolean hasSpaces;
  private int padded;

  private CharacterGrid() {}

  /** A grid of characters, or of numbers or characters that are parted as in a CSV file. */
  public static Source read(Path file) throws InputException {
    if (isParted(firstRows(file))) {
      return CsvReader.read(file, true);
    }
    CharacterGrid grid = new CharacterGrid();
    // Two passes, so that the size is checked before any row is kept.
    InputFiles.read(file, in -> grid.measure(new Lines(file.toString(), in)));
    return InputFiles.read(file, in -> grid.sheet(new Lines(file.toString(), in)));
  }

  /** Unlike prose or a list, a grid is a rectangle in which many cells repeat a neighbour. */
  public static Look look(Path file) throws InputException {
    List<String> lines = firstRows(file);
    boolean isParted = isParted(lines);
    List<List<String>> rows =
        lines.stream().map(line -> isParted ? words(line) : characters(line)).toList();
    int cells = 0;
    int repeats = 0;
    for (int y = 0; y < rows.size(); y++) {
      List<String> row = rows.get(y);
      List<String> above = y == 0 ? List.of() : rows.get(y - 1);
      for (int x = 0; x < row.size(); x++, cells++) {
        String cell = row.get(x);
        boolean repeatsLeft = x > 0 && cell.equals(row.get(x - 1));
        repeats += repeatsLeft || (x < above.size() && cell.equals(above.get(x))) ? 1 : 0;
      }
    }
    boolean hasWords = lines.stream().anyMatch(line -> WORD.matcher(line).find());
    if (rows.size() < 2 || rows.get(0).size() < 2) {
      return Look.OTHER;
    } else if (rows.stream().allMatch(row -> row.size() == rows.get(0).size())) {
      boolean isSymbols =
          isParted
              || lines.stream()
                  .flatMapToInt(String::codePoints)
                  .noneMatch(Character::isLetterOrDigit);
      return isSymbols || repeats > cells * (hasWords ? 0.6 : 1.0 / 3) ? Look.GRID : Look.OTHER;
    }
    return !hasWords && repeats > cells / 2 ? Look.RAGGED : Look.OTHER;
  }

  private static List<String> firstRows(Path file) throws InputException {
    return InputFiles.read(
        file,
        in -> {
          Lines lines = new Lines(file.toString(), in);
          List<String> rows = new ArrayList<>();
          for (String line = lines.next();
              line != null && rows.size() < ROWS_LOOKED_AT;
              line = lines.next()) {
            rows.add(line.substring(0, Math.min(line.length(), Text.START_LENGTH)));
          }
          return rows;
        });
  }

  /** Whether each row is several numbers, or is characters with one space after each. */
  private static boolean isParted(List<String> lines) {
    boolean isNumbers =
        lines.stream()
            .map(CharacterGrid::words)
            .allMatch(
                words ->
                    words.size() > 1
                        && words.stream()
                            .allMatch(word -> word.matches("[-+]?[0-9]+(\\.[0-9]*)?|-")));
    return isNumbers || lines.stream().allMatch(line -> line.matches("\\S(?: \\S){2,}+"));
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split("[\\s\\xA0,;]+"));
  }

  private static List<String> characters(String line) {
    return line.codePoints().mapToObj(Character::toString).toList();
  }

  private CharacterGrid measure(Lines lines) throws IOException {
    int height = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      width = Math.max(width, line.codePointCount(0, line.length()));
      hasSpaces |= line.chars().anyMatch(Character::isSpaceChar);
      Grid.checkSize(lines.place() + " (so far)", width, ++height);
    }
    if (height == 0) {
      throw lines.error("the file has no cells; write one line of characters for each row");
    }
    return this;
  }

  private CsvSheet sheet(Lines lines) throws IOException {
    for (String line = lines.nextOrBlank(); line != null; line = lines.nextOrBlank()) {
      int[] cells = Lines.trimmed(line).codePoints().toArray();
      // Where spaces are cells, a line of nothing else is a row.
      if (cells.length > 0 || (hasSpaces && line.length() >= width)) {
        Grid.checkSize(lines.place() + " (so far)", width, rows.size() + 1L);
        if (line.codePointCount(0, line.length()) < width || (!hasSpaces && cells.length < width)) {
          notePadding(cells.length, lines);
        }
        rows.add(row(cells, lines));
      }
    }
    List<String> notes =
        padded == 0
            ? List.of()
            : List.of(
                "rows that are shorter than the longest ("
                    + padded
                    + " in all) were filled with spaces; check that it is meant");
    return new CsvSheet("text grid", values, rows, notes);
  }

  /** Editors strip the spaces at the end of a line. */
  private void notePadding(int length, Lines lines) throws InputException {
    if (!hasSpaces) {
      throw CsvReader.shortRow(lines, length, width);
    }
    padded++;
  }

  private char[] row(int[] cells, Lines lines) throws InputException {
    char[] row = new char[width];
    for (int x = 0; x < width; x++) {
      int cell = x < cells.length ? cells[x] : ' ';
      if (Character.isISOControl(cell)) {
        throw lines.error(
            x + 1,
            Text.quote(Character.toString(cell))
                + " is no cell; write one visible character or space for each");
      }
      if (!idOfCharacter.containsKey(cell)) {
        idOfCharacter.put(cell, CsvReader.nextId(values, lines));
        values.add(valueOf(cell));
      }
      row[x] = idOfCharacter.get(cell);
    }
    return row;
  }

  /** A rule can hold neither a space nor a comma as itself. */
  private static String valueOf(int cell) {
    if (Character.isSpaceChar(cell)) {
      return "space";
    }
    return cell == ',' ? "comma" : Value.canonical(Character.toString(cell));
  }
}
