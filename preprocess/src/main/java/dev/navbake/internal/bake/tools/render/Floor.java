package dev.navbake.internal.bake.tools.render;

import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.grid.Limits;
import dev.navbake.internal.grid.Point;
import java.awt.Color;
import java.util.function.IntFunction;

/** Draws the map itself: its cells and their costs, its barred sides and its links. */
final class Floor {
  private static final int LEAST_RULED_SCALE = 8;

  private final NavFile file;
  private final Surface surface;
  private final Canvas canvas;
  private int leastCost = Limits.UNIT_COST;
  private int mostCost = Limits.UNIT_COST;

  Floor(NavFile file, Surface surface, Canvas canvas) {
    this.file = file;
    this.surface = surface;
    this.canvas = canvas;
    for (int cell = 0; !surface.isPlain() && cell < file.width * file.height; cell++) {
      int cost = surface.cost(cell % file.width, cell / file.width);
      leastCost = Math.min(leastCost, cost);
      mostCost = Math.max(mostCost, cost);
    }
  }

  void drawCells(boolean coloursRegions) {
    drawWalls();
    drawRuns(true, point -> shaded(point, coloursRegions));
    if (canvas.scale >= LEAST_RULED_SCALE) {
      canvas.rule(Palette.CELL_EDGE);
    }
  }

  void drawWalls() {
    drawRuns(false, point -> Palette.BLOCKED);
  }

  /** {@code stroke} is the width of a path. */
  void drawSidesAndLinks(double stroke) {
    double width = Math.max(1, canvas.scale / 6.0);
    for (BarredSide barred : BarredSide.allOf(file, surface)) {
      if (barred.isWall()) {
        canvas.side(barred.cell(), barred.side(), width, Palette.BLOCKED);
      } else {
        canvas.side(barred.cell(), barred.side(), Math.max(1, width / 2), Palette.ONE_WAY);
        canvas.tooth(barred.cell(), barred.side(), Palette.ONE_WAY);
      }
    }
    for (Link link : surface.links()) {
      Cell from = new Cell(link.fromX(), link.fromY());
      canvas.disc(from, 1.6 * stroke, Palette.LINK);
      canvas.arrow(from, new Cell(link.toX(), link.toY()), stroke / 2, Palette.LINK);
    }
  }

  /** Costs are shaded by their ratio to 1, most strongly at the map's own extremes. */
  private Color shaded(int point, boolean coloursRegions) {
    Color ground = coloursRegions ? Palette.ofRegion(file.regions.at(point)) : Palette.OPEN;
    int cost = surface.cost(Point.x(point), Point.y(point));
    if (cost == Limits.UNIT_COST) {
      return ground;
    }
    boolean isDear = cost > Limits.UNIT_COST;
    double extreme = Math.log((double) (isDear ? mostCost : leastCost) / Limits.UNIT_COST);
    double depth = Math.log((double) cost / Limits.UNIT_COST) / extreme;
    return Palette.shade(ground, isDear ? Palette.DEAR : Palette.CHEAP, depth);
  }

  /** Draws the open cells or the blocked ones, by runs of one colour. */
  private void drawRuns(boolean open, IntFunction<Color> colourOfPoint) {
    for (int y = 0; y < file.height; y++) {
      int first = 0;
      Color run = null;
      for (int x = 0; x <= file.width; x++) {
        boolean isDrawn = x < file.width && file.grid.isOpen(x, y) == open;
        Color colour = isDrawn ? colourOfPoint.apply(Point.of(x, y)) : null;
        if (run != null && !run.equals(colour)) {
          canvas.fillRun(first, y, x - first, run);
          run = null;
        }
        if (run == null) {
          first = x;
          run = colour;
        }
      }
    }
  }
}
