package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Ground;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Sandbox;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Straightening, sight and smoothing for a body on every kind of map, against plain geometry. */
class ShapingTest {
  @Property(seed = "55", tries = 16)
  void straighteningKeepsAPathCheapest(@ForAll(supplier = Playgrounds.class) Landscape level) {
    withPaths(
        level,
        (box, finder) -> {
          Answer before = answer(box);
          maybeExpand(box);
          finder.straighten(box.path);
          Answer after = answer(box);
          box.reference().check(queryOf(before), after);
          assertEquals(before.cost(), after.cost());
          assertEquals(links(before), links(after));
          assertTrue(after.points().size() <= before.points().size());
        });
  }

  @Property(seed = "56", tries = 12)
  void sightCrossesOnlyWhatAStepMay(@ForAll(supplier = Playgrounds.class) Landscape level) {
    Playgrounds.bakedThenEdited(
        level,
        (box, finder) -> {
          for (int turn = 0; turn < 150; turn++) {
            Cell from = box.anyCell();
            int x = from.x() + box.random.nextInt(-6, 7);
            int y = from.y() + box.random.nextInt(-6, 7);
            assertEquals(
                sees(box.reference().ground, from, new Cell(x, y)),
                finder.hasLineOfSight(from.x(), from.y(), x, y),
                () -> box.reference().describe(new Query(from.x(), from.y(), x, y)));
          }
        });
  }

  @Property(seed = "57", tries = 24)
  void smoothingClearsTheBodyAndIsNeverDearer(
      @ForAll(supplier = Playgrounds.class) Landscape level) {
    withPaths(
        level,
        (box, finder) -> {
          Answer before = answer(box);
          maybeExpand(box);
          double body = smoothSomehow(box, finder);
          Answer after = answer(box);
          String where = "body " + body + ", " + after + box.reference().describe(queryOf(before));
          assertEquals(queryOf(before), queryOf(after), where);
          assertEquals(links(before), links(after), where);
          assertTrue(isWalkable(box, after, body) && box.live.allows(box.path), where);
          assertTrue(after.cost() <= before.cost(), where);
          if (level.layout().surface().diagonal() == Surface.ROOT_OF_TWO) {
            Ground ground = box.reference().ground;
            assertEquals(cost(ground, after, true), after.cost(), 1e-7 * after.cost(), where);
            assertTrue(cost(ground, after, false) <= cost(ground, before, false) * 1.000001, where);
          }
        });
  }

  @Property(seed = "58", tries = 16)
  void aLiveMapAllowsASmoothedPathWhileItsBodyFits(
      @ForAll(supplier = Playgrounds.class) Landscape level) {
    withPaths(
        level,
        (box, finder) -> {
          double body = smoothSomehow(box, finder);
          Answer smoothed = answer(box);
          Cell near = smoothed.points().get(box.random.nextInt(box.path.size()));
          int x = Math.floorMod(near.x() + box.random.nextInt(-3, 5), box.width);
          int y = Math.floorMod(near.y() + box.random.nextInt(-3, 5), box.height);
          boolean wasOpen = box.level().grid().isOpen(x, y);
          box.setOpen(x, y, false);
          assertEquals(
              isWalkable(box, smoothed, body),
              box.live.allows(box.path),
              () -> body + " " + smoothed + box.reference().describe(queryOf(smoothed)));
          box.setOpen(x, y, wasOpen);
        });
  }

  private static void withPaths(Landscape level, BiConsumer<Sandbox, PathFinder> check) {
    Playgrounds.bakedThenEdited(
        level,
        (box, finder) -> {
          Cell from = box.anyCell();
          for (int turn = 0; turn < 8; turn++) {
            Cell to = box.anyCell();
            if (finder.find(from.x(), from.y(), to.x(), to.y(), box.path) == PathStatus.FOUND) {
              check.accept(box, finder);
            }
          }
        });
  }

  private static void maybeExpand(Sandbox box) {
    if (box.random.nextInt(4) == 0) {
      box.path.expandToCells();
    }
  }

  /** Returns the body, which is 0 for the method that takes none. */
  private static double smoothSomehow(Sandbox box, PathFinder finder) {
    int size = box.map.agentSize();
    double[] bodies = {-1, 0, size, size, size - 0.5, box.random.nextDouble(size)};
    double body = bodies[box.random.nextInt(bodies.length)];
    if (body < 0) {
      finder.smooth(box.path);
    } else {
      finder.smooth(box.path, body);
    }
    return Math.max(0, body);
  }

  private static boolean isWalkable(Sandbox box, Answer path, double body) {
    Ground ground = box.reference().ground;
    Layout level = box.level();
    boolean isWalkable = path.points().stream().allMatch(at -> sees(ground, at, at));
    for (int index = 1; index < path.points().size(); index++) {
      Cell from = path.points().get(index - 1);
      Cell to = path.points().get(index);
      if (!path.links().contains(index - 1)) {
        boolean isStep = Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) == 1;
        Geometry line = line(from, to, box.map.agentSize() / 2.0);
        isWalkable &= sees(ground, from, to);
        isWalkable &= isStep || line.wallsMet(level, body).equals(Set.of());
      }
    }
    return isWalkable;
  }

  /** Whether the cells that a line enters, in order, are joined by legal steps. */
  private static boolean sees(Ground ground, Cell from, Cell to) {
    Geometry line = line(from, to, 0.5);
    int stepX = to.x() < from.x() ? -1 : 1;
    int stepY = to.y() < from.y() ? -1 : 1;
    boolean sees = ground.places().isOpen(from.x(), from.y());
    for (int x = from.x(), y = from.y(); sees && (x != to.x() || y != to.y()); ) {
      int dx = line.shareIn(x, y + stepY, 1, 1) > 1e-9 ? 0 : stepX;
      int dy = line.shareIn(x + stepX, y, 1, 1) > 1e-9 ? 0 : stepY;
      boolean byBothSides = ground.movement() == Movement.FOUR_WAY && dx * dy != 0;
      sees =
          byBothSides
              ? ground.allows(x, y, dx, 0)
                  && ground.allows(x + dx, y, 0, dy)
                  && ground.allows(x, y, 0, dy)
                  && ground.allows(x, y + dy, dx, 0)
              : ground.allows(x, y, dx, dy);
      x += dx;
      y += dy;
    }
    return sees;
  }

  /** By the dearest cell of each column, as the Javadoc has it, or by the length in each cell. */
  private static double cost(Ground ground, Answer path, boolean byColumns) {
    double hundredths = 0;
    for (int index = 1; index < path.points().size(); index++) {
      Cell from = path.points().get(index - 1);
      Cell to = path.points().get(index);
      if (path.links().contains(index - 1)) {
        hundredths += 100 * ground.value(ground.linkPrice(from, to).orElseThrow());
        continue;
      }
      Geometry line = line(from, to, 0.5);
      int across = Math.abs(to.x() - from.x());
      int down = Math.abs(to.y() - from.y());
      int[] dearest = new int[Math.max(across, down) + 1];
      for (int y = Math.min(from.y(), to.y()); y <= Math.max(from.y(), to.y()); y++) {
        for (int x = Math.min(from.x(), to.x()); x <= Math.max(from.x(), to.x()); x++) {
          double share = line.shareIn(x, y, 1, 1);
          int column = Math.abs(across >= down ? x - from.x() : y - from.y());
          dearest[column] = Math.max(dearest[column], share > 1e-9 ? ground.cost(x, y) : 0);
          hundredths += byColumns ? 0 : share * line.length() * ground.cost(x, y);
        }
      }
      double step = line.length() / (dearest.length - 1);
      hundredths += byColumns ? step * IntStream.of(dearest).skip(1).sum() : 0;
    }
    return hundredths / 100;
  }

  private static Geometry line(Cell from, Cell to, double centre) {
    return new Geometry(from.x() + centre, from.y() + centre, to.x() + centre, to.y() + centre);
  }

  private static List<List<Cell>> links(Answer path) {
    return path.links().stream().sorted().map(at -> path.points().subList(at, at + 2)).toList();
  }

  private static Answer answer(Sandbox box) {
    return Answer.of(PathStatus.FOUND, box.path);
  }

  private static Query queryOf(Answer path) {
    Cell start = path.points().get(0);
    Cell goal = path.points().get(path.points().size() - 1);
    return new Query(start.x(), start.y(), goal.x(), goal.y());
  }
}
