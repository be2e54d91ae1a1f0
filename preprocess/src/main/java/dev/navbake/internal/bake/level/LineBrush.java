package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.level.paint.Brush;
import dev.navbake.internal.bake.level.paint.Frame;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;

/** Puts a thin wall between each two cells whose centres a thing's outline parts. */
final class LineBrush implements Brush {
  private final Canvas canvas;
  private final Rule rule;
  private final Exceptions exceptions;
  private final Surface.Builder surface;
  private boolean crossed;

  LineBrush(Canvas canvas, Rule rule, Exceptions exceptions, Surface.Builder surface) {
    this.canvas = canvas;
    this.rule = rule;
    this.exceptions = exceptions;
    this.surface = surface;
  }

  @Override
  public boolean tile(Thing thing, Box box) {
    return false;
  }

  @Override
  public boolean shape(Thing thing, Outline outline, Affine toCells) throws InputException {
    if (exceptions.spares(thing, rule)) {
      return true;
    }
    Frame frame = canvas.frame();
    crossed = false;
    outline
        .moved(toCells)
        .part(
            frame.width(),
            frame.height(),
            (x, y) -> wall(x, y, Side.LEFT),
            (x, y) -> wall(x, y, Side.TOP));
    if (crossed) {
      canvas.keep(thing);
    }
    return crossed;
  }

  private void wall(int x, int y, Side side) {
    crossed = true;
    if (!exceptions.spares(x, y, rule) && !exceptions.spares(x + side.dx, y + side.dy, rule)) {
      surface.wall(x, y, side);
    }
  }
}
