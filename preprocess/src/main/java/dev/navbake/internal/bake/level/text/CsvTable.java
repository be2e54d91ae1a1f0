package dev.navbake.internal.bake.level.text;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a table of records, such as a game's items or translations, from a CSV grid. */
public final class CsvTable {
  private static final int ROWS_LOOKED_AT = 20;
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  private CsvTable() {}

  /** Whether it has distinct column names, and below them distinct keys and some text. */
  public static boolean isTable(Path file) throws InputException {
    return InputFiles.read(file, in -> isTable(new CsvRows(new Lines(file.toString(), in), false)));
  }

  private static boolean isTable(CsvRows rows) throws IOException {
    if (!rows.advance()) {
      return false;
    }
    List<String> names = rows.cells().stream().filter(name -> !name.isEmpty()).toList();
    if (new HashSet<>(names).size() < names.size() || names.stream().noneMatch(CsvTable::hasWord)) {
      return false;
    }
    Set<String> keys = new HashSet<>();
    boolean hasText = false;
    while (keys.size() < ROWS_LOOKED_AT && rows.advance()) {
      List<String> cells = rows.cells();
      if (!keys.add(cells.get(0))) {
        return false;
      }
      hasText |= cells.stream().anyMatch(CsvTable::hasWord);
    }
    return hasText;
  }

  private static boolean hasWord(String cell) {
    return WORD.matcher(cell).find();
  }
}
