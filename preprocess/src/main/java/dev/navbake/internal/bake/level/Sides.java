package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.level.option.SideRule;
import dev.navbake.internal.bake.level.paint.AreaBrush;
import dev.navbake.internal.bake.level.paint.Brush;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.shape.Spans;

/** Bars the sides that {@code --wall} and {@code --no-entry} name. */
final class Sides {
  private Sides() {}

  static void bar(Canvas canvas, SideRule option, Exceptions exceptions, Surface.Builder surface)
      throws InputException {
    Rule rule = Rule.parse(option.rule());
    Side side = option.side();
    if (side == null) {
      canvas.paint(rule, new LineBrush(canvas, rule, exceptions, surface), "makes no wall");
      return;
    }
    Spans bar =
        Spans.byCell(
            (x, y) -> {
              if (!exceptions.spares(x, y, rule)) {
                surface.barEntry(x, y, side);
                if (option.isWall()) {
                  surface.wall(x, y, side);
                }
              }
            });
    Brush brush =
        new AreaBrush(canvas.frame(), thing -> bar) {
          @Override
          public boolean tile(Thing thing, Box box) throws InputException {
            return super.tile(thing, edge(box, side));
          }
        };
    canvas.paint(rule, brush, "has no cell");
  }

  /** The cells along one side of a tile, which has more than one if they are finer than it. */
  private static Box edge(Box tile, Side side) {
    double left = Outline.first(tile.left());
    double top = Outline.first(tile.top());
    double right = Outline.end(tile.right());
    double bottom = Outline.end(tile.bottom());
    return switch (side) {
      case LEFT -> new Box(left, top, left + 1, bottom);
      case RIGHT -> new Box(right - 1, top, right, bottom);
      case TOP -> new Box(left, top, right, top + 1);
      case BOTTOM -> new Box(left, bottom - 1, right, bottom);
    };
  }
}
