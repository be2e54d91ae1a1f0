package dev.navbake.internal.bake.cli;

import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.tools.check.BakedSurface;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.format.FormatException;
import dev.navbake.internal.format.NavFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** A map as a game sees it and as its sections hold it. {@code path} is for messages. */
record MapFile(Path path, NavMap map, NavFile sections) {
  static MapFile open(Path path) throws IOException {
    return new MapFile(path, NavFiles.open(path), NavFiles.sections(path));
  }

  /** What was just baked in memory of a level. */
  static MapFile ofLevel(Path level, ByteBuffer baked) throws IOException {
    try {
      return new MapFile(level, NavMap.wrapUnchecked(baked), NavFile.open(baked, false));
    } catch (FormatException e) {
      throw new IllegalStateException("a bake gave a bad file", e);
    }
  }

  /** Reads the costs, barred sides and links. */
  Surface surface() throws InputException {
    try {
      return BakedSurface.of(sections);
    } catch (IndexOutOfBoundsException e) {
      throw NavFiles.falseData(path, e);
    }
  }

  /** {@code role} says what the cell is for, such as "the start". */
  void requireOnMap(Cell cell, String role) throws InputException {
    if (cell.x() < 0 || cell.y() < 0 || cell.x() >= map.width() || cell.y() >= map.height()) {
      Cell last = new Cell(map.width() - 1, map.height() - 1);
      throw new InputException(
          path + ": " + role + " " + cell + " is off the map; give a cell from 0,0 to " + last);
    }
  }
}
