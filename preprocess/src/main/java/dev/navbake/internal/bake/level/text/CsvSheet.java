package dev.navbake.internal.bake.level.text;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Source;
import dev.navbake.internal.bake.level.rule.Tally;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** A CSV grid, whose cells {@code tile:} rules pick by value. */
public final class CsvSheet implements Source {
  /** Odd cells are taken for slips while at most one in this many is odd. */
  private static final int STRAY_SHARE = 10;

  private final List<String> values;
  private final List<char[]> rows;

  /** Each cell of a row is an index into {@code values}. */
  CsvSheet(List<String> values, List<char[]> rows) {
    this.values = values;
    this.rows = rows;
  }

  public static Source read(Path file) throws InputException {
    return CsvReader.read(file);
  }

  @Override
  public String format() {
    return "CSV grid";
  }

  @Override
  public Cells blank(List<Rule> rules) {
    return new Cells(rows.get(0).length, rows.size());
  }

  @Override
  public boolean pick(Rule rule, Cells cells) {
    BitSet wanted = new BitSet();
    for (int id = 0; id < values.size(); id++) {
      wanted.set(id, rule.values().contains(values.get(id)));
    }
    return rule.kind() == Rule.Kind.TILE && cells.pickWhere((x, y) -> wanted.get(rows.get(y)[x]));
  }

  /** A few gaps or words among numbers, such as #REF!, are more likely slips than tiles. */
  @Override
  public List<String> warnings() {
    BitSet stray = new BitSet();
    for (int id = 0; id < values.size(); id++) {
      // A single letter is a usual marker for a start or an item.
      stray.set(id, !values.get(id).matches("-?[0-9.]+|."));
    }
    Cells strays = blank(List.of());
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
    return tally.commonest().stream().map(id -> "tile:" + values.get(id)).distinct().toList();
  }
}
