package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Outline;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Marks the cells that one layer's tiles and objects touch. */
final class Painter {
  /** What a tile covers on the screen when it is in cell (0, 0); empty to pass it over. */
  @FunctionalInterface
  interface TileCover {
    List<Outline> of(int gid) throws InputException;
  }

  private record Span(int y, int fromX, int toX) {}

  private final Layer layer;
  private final Bounds bounds;
  private final Cells cells;
  private final Affine screenToTiles;

  /** A tile covers the same cells relative to its own wherever it is, so each gid is drawn once. */
  private final Map<Integer, List<Span>> stencils = new HashMap<>();

  private boolean foundAny;

  Painter(Layer layer, Projection projection, Bounds bounds, Cells cells) {
    this.layer = layer;
    this.bounds = bounds;
    this.cells = cells;
    this.screenToTiles =
        Affine.IDENTITY.thenMove(layer.offsetX(), layer.offsetY()).then(projection.screenToCells());
  }

  /** Whether anything was painted, even if it touched no cell. */
  boolean foundAny() {
    return foundAny;
  }

  void paint(Outline onScreen) {
    foundAny = true;
    onScreen
        .moved(screenToTiles.thenMove((double) -bounds.left(), (double) -bounds.top()))
        .cover(0, cells.height(), cells::pick);
  }

  void paintTiles(TileCover cover) throws InputException {
    for (Chunk chunk : layer.chunks()) {
      int left = (int) Math.max(-1e9, Math.min(1e9, (double) (chunk.left() - bounds.left())));
      int top = (int) Math.max(-1e9, Math.min(1e9, (double) (chunk.top() - bounds.top())));
      chunk.forEachTile(
          (column, row, gid) -> {
            for (Span span : stencil(gid, cover)) {
              cells.pick(
                  top + row + span.y(), left + column + span.fromX(), left + column + span.toX());
            }
          });
    }
  }

  private List<Span> stencil(int gid, TileCover cover) throws InputException {
    List<Span> stencil = stencils.get(gid);
    if (stencil == null) {
      Set<Span> spans = new LinkedHashSet<>();
      for (Outline outline : cover.of(gid)) {
        foundAny = true;
        outline
            .moved(screenToTiles)
            .cover(
                -cells.height(),
                cells.height(),
                (y, fromX, toX) -> spans.add(new Span(y, fromX, toX)));
      }
      stencil = spans.stream().filter(span -> span.fromX() < span.toX()).toList();
      stencils.put(gid, stencil);
    }
    return stencil;
  }
}
