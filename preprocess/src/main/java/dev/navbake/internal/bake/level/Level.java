package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import java.util.List;

/**
 * One grid of a level file.
 *
 * @param name null unless the file holds several levels; then unique in it and safe as a file name
 * @param warnings complete messages, each beginning with the file
 */
public record Level(String name, Layout layout, List<String> warnings) {
  public Level {
    warnings = List.copyOf(warnings);
  }

  public Grid grid() {
    return layout.grid();
  }
}
