package dev.navbake.internal.bake.level.scenario;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.text.MapReader;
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
      patches.add(MapReader.readNext(lines).grid());
    }
    if (lines.next() != null) {
      throw lines.error("there is more than " + patches.size() + " patches; correct their count");
    }
    return patches;
  }
}
