package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Doorway;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.level.paint.AreaBrush;
import dev.navbake.internal.bake.level.paint.Brush;
import dev.navbake.internal.bake.level.paint.Cells;
import dev.navbake.internal.bake.level.paint.Frame;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.shape.Spans;
import dev.navbake.internal.grid.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a level's doors: each object that a rule takes, and each group of its tiles. */
final class Doors {
  private final Map<Thing, Set<Integer>> pointsOfObject = new LinkedHashMap<>();
  private final Cells tiles;
  private final Cells all;

  Doors(Canvas canvas, List<Rule> rules, Exceptions exceptions) throws InputException {
    tiles = canvas.frame().blank();
    all = canvas.frame().blank();
    for (Rule rule : rules) {
      AreaBrush.Ink ink =
          thing -> {
            boolean isSpared = exceptions.spares(thing, rule);
            return Spans.byCell(
                (x, y) -> {
                  if (!isSpared && !exceptions.spares(x, y, rule)) {
                    add(thing.owner(), x, y);
                  }
                });
          };
      canvas.paint(rule, withPoints(canvas.frame(), ink), "makes no door");
    }
  }

  boolean has(int x, int y) {
    return all.has(x, y);
  }

  /** The objects in the order of the file, and then the groups by their first cell. */
  List<Doorway> list() {
    List<Doorway> doors = new ArrayList<>();
    pointsOfObject.forEach(
        (object, points) -> doors.add(new Doorway(object.name(), List.copyOf(points))));
    Cells seen = new Cells(tiles.width(), tiles.height());
    tiles.forEach(
        (x, y) -> {
          if (!seen.has(x, y)) {
            doors.add(new Doorway("", groupAt(x, y, seen)));
          }
        });
    return doors;
  }

  /** A door that is a point takes the cell that it is in. */
  private static Brush withPoints(Frame frame, AreaBrush.Ink ink) {
    return new AreaBrush(frame, ink) {
      @Override
      public boolean shape(Thing thing, Outline outline, Affine toCells) throws InputException {
        if (!outline.isPoint() || !thing.isObject()) {
          return super.shape(thing, outline, toCells);
        }
        Box point = outline.moved(toCells).bounds();
        return tile(thing, Box.of(Outline.first(point.left()), Outline.first(point.top()), 1, 1));
      }
    };
  }

  private void add(Thing thing, int x, int y) {
    all.pick(x, y);
    if (thing.isObject()) {
      pointsOfObject.computeIfAbsent(thing, object -> new HashSet<>()).add(Point.of(x, y));
    } else {
      tiles.pick(x, y);
    }
  }

  /** The tiles that are joined to one by their sides. */
  private List<Integer> groupAt(int firstX, int firstY, Cells seen) {
    seen.pick(firstX, firstY);
    List<Integer> points = new ArrayList<>(List.of(Point.of(firstX, firstY)));
    for (int i = 0; i < points.size(); i++) {
      for (Side side : Side.values()) {
        int x = Point.x(points.get(i)) + side.dx;
        int y = Point.y(points.get(i)) + side.dy;
        if (tiles.has(x, y) && !seen.has(x, y)) {
          seen.pick(x, y);
          points.add(Point.of(x, y));
        }
      }
    }
    return points;
  }
}
