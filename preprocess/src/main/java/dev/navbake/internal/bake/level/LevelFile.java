package dev.navbake.internal.bake.level;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What was read from one level file.
 *
 * @param referenced every other file whose content or absence decided the result
 * @param listings the lists of files that decided it, as {@link References#namesIn} reads them
 */
public record LevelFile(List<Level> levels, List<Path> referenced, List<Path> listings) {
  public LevelFile {
    levels = List.copyOf(levels);
    referenced = List.copyOf(referenced);
    listings = List.copyOf(listings);
  }

  /** All that calls for a new bake when it changes. */
  public List<Path> watched() {
    return Stream.concat(referenced.stream(), listings.stream()).toList();
  }
}
