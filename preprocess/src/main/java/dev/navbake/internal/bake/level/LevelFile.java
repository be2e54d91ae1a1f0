package dev.navbake.internal.bake.level;

import java.nio.file.Path;
import java.util.List;

/**
 * What was read from one level file.
 *
 * @param referenced every other file whose content or absence decided the result
 */
public record LevelFile(List<Level> levels, List<Path> referenced) {
  public LevelFile {
    levels = List.copyOf(levels);
    referenced = List.copyOf(referenced);
  }
}
