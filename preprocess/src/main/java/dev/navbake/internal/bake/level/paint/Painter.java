package dev.navbake.internal.bake.level.paint;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Takes the things that one rule picks from a level's plane to a brush, and notes those lost. */
public final class Painter {
  /** In cells. A layer that is this near to the grid was moved by a slip, or for looks. */
  private static final double NUDGE = 0.1 - 1e-9;

  private static final Thing CELL = () -> "a cell";

  /** Why a thing left no mark. */
  public enum Miss {
    LINE,
    POINT,
    TILE,
    OFF_THE_MAP
  }

  private final Frame frame;
  private final Brush brush;
  private final Map<Miss, Set<Thing>> misses = new TreeMap<>();
  private double levelX;
  private double levelY;

  /** The origin of the present layer, in cells. */
  private double column;

  private double row;

  public Painter(Frame frame, Brush brush) {
    this.frame = frame;
    this.brush = brush;
  }

  /** Says where the next level of a world lies. */
  public void beginLevel(double x, double y) {
    levelX = x;
    levelY = y;
  }

  public void beginLayer(double offsetX, double offsetY) {
    column = frame.column(levelX) + snapped(offsetX / frame.cellWidth());
    row = frame.row(levelY) + snapped(offsetY / frame.cellHeight());
    brush.beginLayer();
  }

  /** A tile that takes this box of its layer. */
  public void tile(Thing thing, double x, double y, double width, double height)
      throws InputException {
    Box box =
        Box.of(
            column + x / frame.cellWidth(),
            row + y / frame.cellHeight(),
            width / frame.cellWidth(),
            height / frame.cellHeight());
    if (!brush.tile(thing, box)) {
      note(thing, isOff(box) ? Miss.OFF_THE_MAP : Miss.TILE);
    }
  }

  /** A layer of tiles one pixel wide, of which those that pass the test. Says whether any did. */
  public boolean pixels(int width, int height, Grid.CellTest test) throws InputException {
    beginLayer(0, 0);
    boolean any = false;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (test.test(x, y)) {
          tile(CELL, x, y, 1, 1);
          any = true;
        }
      }
    }
    return any;
  }

  /** An outline whose origin is at (x, y) of its layer. */
  public void shape(Thing thing, Outline outline, double x, double y) throws InputException {
    Affine toCells =
        Affine.scale(1 / frame.cellWidth(), 1 / frame.cellHeight())
            .thenMove(column + x / frame.cellWidth(), row + y / frame.cellHeight());
    if (!brush.shape(thing, outline, toCells)) {
      Miss onTheMap = outline.isPoint() ? Miss.POINT : Miss.LINE;
      note(thing, isOff(outline.moved(toCells).bounds()) ? Miss.OFF_THE_MAP : onTheMap);
    }
  }

  public Map<Miss, Set<Thing>> misses() {
    return misses;
  }

  private void note(Thing thing, Miss miss) {
    misses.computeIfAbsent(miss, kind -> new LinkedHashSet<>()).add(thing);
  }

  private boolean isOff(Box box) {
    return isOff(box.left(), box.right(), frame.width())
        || isOff(box.top(), box.bottom(), frame.height());
  }

  /** What has no length, such as a point, is on the map if it is on its near edge. */
  private static boolean isOff(double from, double to, int cells) {
    return from >= cells - Outline.GRAZE || (from < -Outline.GRAZE && to <= Outline.GRAZE);
  }

  private static double snapped(double cells) {
    return Math.abs(cells - Math.rint(cells)) < NUDGE ? Math.rint(cells) : cells;
  }
}
