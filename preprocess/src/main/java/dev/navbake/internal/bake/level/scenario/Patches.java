package dev.navbake.internal.bake.level.scenario;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the file of a dynamic scenario's patches, each of which is a small Moving AI map. */
final class Patches {
  private Patches() {}

  static List<Grid> read(Lines lines) throws IOException {
    Columns columns = new Columns(lines);
    String type = columns.after("type");
    if (!type.equalsIgnoreCase("patch")) {
      throw lines.error("the type is " + Text.quote(type) + ", but patches have 'type patch'");
    }
    List<Grid> patches = new ArrayList<>();
    for (int count = columns.wholeAfter("patches"); patches.size() < count; ) {
      if (columns.wholeAfter("patch") != patches.size()) {
        throw lines.error("patch " + patches.size() + " belongs here; number them in order from 0");
      }
      patches.add(readPatch(lines, columns));
    }
    if (lines.next() != null) {
      throw lines.error("there is more than " + patches.size() + " patches; correct their count");
    }
    return patches;
  }

  private static Grid readPatch(Lines lines, Columns columns) throws IOException {
    int height = columns.wholeAfter("height");
    int width = columns.wholeAfter("width");
    Grid.checkSize(lines.place(), width, height);
    columns.after("map");
    List<String> rows = new ArrayList<>();
    while (rows.size() < height) {
      String row = lines.next();
      if (row == null || row.length() != width || !row.matches("[.GS@OTW]*")) {
        throw lines.error("a row of " + width + " cells belongs here, each of them '.' or '@'");
      }
      rows.add(row);
    }
    return Grid.of(width, height, (x, y) -> ".GS".indexOf(rows.get(y).charAt(x)) >= 0);
  }
}
