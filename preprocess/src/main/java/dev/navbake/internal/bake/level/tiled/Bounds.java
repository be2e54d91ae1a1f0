package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.List;

/** The tiles that become the grid. Only an infinite map's can begin elsewhere than at (0, 0). */
record Bounds(long left, long top, int width, int height) {
  static Bounds of(Node map) throws InputException {
    if (!map.flag("infinite")) {
      return checked(map, 0, 0, map.whole("width"), map.whole("height"));
    }
    // An infinite map's width and height are stale.
    List<Chunk> chunks =
        Layer.allOf(map).stream().flatMap(layer -> layer.chunks().stream()).toList();
    if (chunks.isEmpty()) {
      throw map.error(
          "the map is infinite and has no tiles, so it has no size; draw a tile layer, or untick Infinite in its properties");
    }
    long left = chunks.stream().mapToLong(Chunk::left).min().orElseThrow();
    long top = chunks.stream().mapToLong(Chunk::top).min().orElseThrow();
    long right = chunks.stream().mapToLong(Chunk::right).max().orElseThrow();
    long bottom = chunks.stream().mapToLong(Chunk::bottom).max().orElseThrow();
    return checked(map, left, top, right - left, bottom - top);
  }

  private static Bounds checked(Node map, long left, long top, long width, long height)
      throws InputException {
    Grid.checkSize(map.place(), width, height);
    return new Bounds(left, top, (int) width, (int) height);
  }
}
