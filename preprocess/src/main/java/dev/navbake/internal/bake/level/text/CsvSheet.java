package dev.navbake.internal.bake.level.text;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.paint.Cells;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Tally;
import dev.navbake.internal.bake.level.source.Source;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** A grid of numbers or text, whose cells {@code tile:} rules pick by value. */
public final class CsvSheet implements Source {
  /** Odd cells are taken for slips while at most one in this many is odd. */
  private static final int STRAY_SHARE = 10;

  /** The bits in which Tiled's export keeps how a tile is turned. */
  private static final int FLIPS = 0xF0000000;

  /** No tileset is this large, so a number that is, without those bits, is not of Tiled. */
  private static final int MOST_TILES = 1 << 24;

  private final String format;
  private final List<String> notes;
  private final List<String> values;
  private final List<char[]> rows;

  /** Each cell of a row is an index into {@code values}. */
  CsvSheet(String format, List<String> values, List<char[]> rows, List<String> notes) {
    this.format = format;
    this.notes = notes;
    this.values = values;
    this.rows = rows;
  }

  public static Source read(Path file) throws InputException {
    return CsvReader.read(file, false);
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public Geometry geometry(List<Rule> rules) {
    return Geometry.ofRectangle(width(), rows.size(), 1);
  }

  @Override
  public boolean hasPixels() {
    return false;
  }

  @Override
  public boolean pick(Rule rule, Painter painter) throws InputException {
    BitSet wanted = new BitSet();
    for (int id = 0; id < values.size(); id++) {
      wanted.set(
          id,
          rule.values().contains(values.get(id))
              || rule.values().contains(unflipped(values.get(id))));
    }
    return rule.kind() == Rule.Kind.TILE
        && painter.pixels(width(), rows.size(), (x, y) -> wanted.get(rows.get(y)[x]));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(notes.stream(), strays().stream()).toList();
  }

  /** A few gaps or words among numbers, such as #REF!, are more likely slips than tiles. */
  private List<String> strays() {
    BitSet stray = new BitSet();
    for (int id = 0; id < values.size(); id++) {
      // A single letter is a usual marker for a start or an item.
      stray.set(id, !values.get(id).matches("-?[0-9.]+|.|space|comma"));
    }
    Cells strays = new Cells(width(), rows.size());
    strays.pickWhere((x, y) -> stray.get(rows.get(y)[x]));
    if (strays.count() == 0 || strays.count() > strays.width() * strays.height() / STRAY_SHARE) {
      return List.of();
    }
    int first = strays.firstIndex();
    int x = first % strays.width();
    int y = first / strays.width();
    return List.of(
        "cell "
            + x
            + ","
            + y
            + " holds "
            + Text.quote(values.get(rows.get(y)[x]))
            + ", unlike most others ("
            + strays.count()
            + " such in all); check that it is meant");
  }

  @Override
  public List<String> suggestions() {
    Tally tally = new Tally();
    rows.forEach(
        row ->
            CharBuffer.wrap(row).chars().filter(id -> id != CsvReader.EMPTY).forEach(tally::add));
    return tally.commonest().stream()
        .map(id -> "tile:" + unflipped(values.get(id)))
        .distinct()
        .toList();
  }

  private int width() {
    return rows.get(0).length;
  }

  /**
   * The tile that a number of Tiled's stands for, with a sign or without, and however a spreadsheet
   * has grouped its digits.
   */
  private static String unflipped(String value) {
    String digits = value.replace('−', '-').replaceAll("[,. ](?=[0-9]{3}([,. ]|$))", "");
    long number = digits.matches("-?[0-9]{9,10}") ? Long.parseLong(digits) : 0;
    int tile = (int) number & ~FLIPS;
    boolean isFlipped =
        number >= Integer.MIN_VALUE && number < 1L << Integer.SIZE && ((int) number & FLIPS) != 0;
    return isFlipped && tile < MOST_TILES ? Integer.toString(tile) : value;
  }
}
