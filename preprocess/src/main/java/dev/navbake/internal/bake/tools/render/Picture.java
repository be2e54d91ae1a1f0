package dev.navbake.internal.bake.tools.render;

import dev.navbake.Door;
import dev.navbake.Engine;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.bake.tools.render.BakedShapes.MoveBox;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.grid.Direction;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;

/** A picture of a baked map. Each layer is drawn over those before it. */
public final class Picture {
  /** As many as the largest map has cells. */
  private static final long MOST_PIXELS = 1L << 26;

  private static final int WANTED_LONG_SIDE = 1200;
  private static final int WANTED_SHORT_SIDE = 48;
  private static final int MOST_STRETCHED_SIDE = 8192;
  private static final int MOST_DEFAULT_SCALE = 64;

  private final Floor floor;
  private final BakedShapes shapes;
  private final Canvas canvas;

  /** The width of a path in pixels: a part of a cell, but visible with the whole map in view. */
  private final double stroke;

  /**
   * Draws the cells. {@code name} is the file's, for messages.
   *
   * @param scale pixels along the side of a cell
   */
  public Picture(String name, NavFile file, Surface surface, int scale, boolean coloursRegions)
      throws InputException {
    long cells = (long) file.width * file.height;
    if ((long) scale * scale > MOST_PIXELS / cells) {
      int most = (int) Math.sqrt((double) MOST_PIXELS / cells);
      throw new InputException(
          name + ": the picture would have over 64 Mi pixels; give --scale " + most + " or less");
    }
    shapes = new BakedShapes(name, file);
    canvas = new Canvas(file.width, file.height, scale, file.frame.isFlipped);
    // A scale above the default is for looking closely, so it does not widen the path.
    int overview = Math.min(scale, defaultScale(file.width, file.height));
    stroke = Math.max(Math.max(1.5, scale / 4.0), overview * Math.sqrt((double) cells) / 300);
    floor = new Floor(file, surface, canvas);
    floor.drawCells(coloursRegions);
  }

  /** Pixels a cell, such that the picture about fills a screen and a thin map is still seen. */
  public static int defaultScale(int width, int height) {
    int longSide = Math.max(width, height);
    int filling = (WANTED_LONG_SIDE + longSide - 1) / longSide;
    int thickening =
        Math.min(WANTED_SHORT_SIDE / Math.min(width, height), MOST_STRETCHED_SIDE / longSide);
    return Math.min(MOST_DEFAULT_SCALE, Math.max(filling, thickening));
  }

  public void drawExpanded(Engine engine, Query query) throws InputException {
    // A* expands whole areas, whose outline larger marks would blur.
    double side = engine == Engine.ASTAR ? canvas.scale : Math.max(canvas.scale, 2.5 * stroke);
    for (Cell cell : shapes.expanded(engine, query)) {
      canvas.square(cell, side, Palette.EXPANDED);
    }
    if (side > canvas.scale) {
      // The marks have spilled over the walls.
      floor.drawWalls();
    }
  }

  /** Draws the doors, the barred sides and the links. */
  public void drawFixtures(List<Door> doors) {
    for (Door door : doors) {
      double side = Math.max(0.8 * canvas.scale, Math.min(2 * stroke, 2 * canvas.scale));
      QuerySets.cellsOf(door).forEach(cell -> canvas.square(cell, side, Palette.DOOR));
    }
    floor.drawSidesAndLinks(stroke);
  }

  public void drawArcs() throws InputException {
    shapes.forEachArc(arc -> canvas.line(arc, Math.max(1, canvas.scale / 12.0), Palette.ARC));
  }

  public void drawJumpPoints() {
    double diameter = Math.max(0.36 * canvas.scale, Math.min(2 * canvas.scale, 5));
    shapes.jumpPoints().forEach(cell -> canvas.disc(cell, diameter, Palette.JUMP_POINT));
  }

  /** Draws each box of a cell, and a spoke of the same colour for its move. */
  public void drawBoxes(Cell cell) throws InputException {
    List<MoveBox> boxes = shapes.boxes(cell);
    for (MoveBox box : boxes) {
      canvas.box(box.min(), box.max(), stroke / 2, Palette.ofDirection(box.direction()));
    }
    int steps = (int) Math.ceil(4 * stroke / canvas.scale);
    for (MoveBox box : boxes) {
      int move = box.direction();
      Cell tip =
          new Cell(cell.x() + steps * Direction.dx(move), cell.y() + steps * Direction.dy(move));
      drawLine(List.of(cell, tip), Palette.ofDirection(move));
    }
    drawDisc(cell, 2 * stroke, Palette.JUMP_POINT);
  }

  public void drawEdits(List<Cell> closed, List<Cell> opened) {
    double side = Math.max(canvas.scale, 2 * stroke);
    opened.forEach(cell -> canvas.square(cell, side, Palette.OPENED));
    closed.forEach(cell -> canvas.square(cell, side, Palette.CLOSED));
  }

  /** The ends are marked even if the path is empty or stops short of the goal. */
  public void drawPath(Query query, Answer answer) {
    List<Cell> points = answer.points();
    int first = 0;
    for (int link : new TreeSet<>(answer.links())) {
      drawLine(points.subList(first, link + 1), Palette.PATH);
      canvas.arrow(points.get(link), points.get(link + 1), stroke / 2, Palette.PATH);
      first = link + 1;
    }
    drawLine(points.subList(first, points.size()), Palette.PATH);
    points.forEach(point -> canvas.disc(point, 1.6 * stroke, Palette.PATH));
    canvas.square(query.goal(), 3.6 * stroke, Palette.HALO);
    canvas.square(query.goal(), 2.8 * stroke, Palette.GOAL);
    drawDisc(query.start(), 3.2 * stroke, Palette.START);
  }

  public int width() {
    return canvas.image.getWidth();
  }

  public int height() {
    return canvas.image.getHeight();
  }

  /** {@code isOfLevel} if a level was drawn, whose own images may lie where the picture goes. */
  public void write(Path out, boolean isOfLevel) throws IOException {
    PngFiles.write(canvas.image, out, isOfLevel);
  }

  private void drawLine(List<Cell> cells, Color color) {
    canvas.line(cells, 1.6 * stroke, Palette.HALO);
    canvas.line(cells, stroke, color);
  }

  private void drawDisc(Cell cell, double diameter, Color color) {
    canvas.disc(cell, diameter + 0.8 * stroke, Palette.HALO);
    canvas.disc(cell, diameter, color);
  }
}
