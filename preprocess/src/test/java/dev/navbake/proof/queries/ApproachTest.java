package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Sandbox;
import java.math.BigInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** {@code approach} against a look at every place. */
class ApproachTest {
  private static final int[] FAR = {Integer.MIN_VALUE, -70_000, 65_536, Integer.MAX_VALUE};

  @Property(seed = "51", tries = 16)
  void endsAtTheCheapestOfTheNearestPlaces(@ForAll(supplier = Playgrounds.class) Landscape level) {
    Playgrounds.bakedThenEdited(
        level,
        (box, finder) -> {
          for (int turn = 0; turn < 3; turn++) {
            Cell start = box.anyCell();
            for (int goal = 0; goal < 8 && box.live.isWalkable(start.x(), start.y()); goal++) {
              check(box, box.reference(), finder, start, anyGoal(box));
            }
          }
        });
  }

  /** The right answer is that of the same map with the start open, unless that is to stay. */
  @Property(seed = "52", tries = 12)
  void leavesAClosedStartAsIfItWereOpen(@ForAll(supplier = Playgrounds.class) Landscape level) {
    for (Movement movement : Movement.values()) {
      Sandbox box = new Sandbox(level.layout(), movement, 1, level.seed());
      for (int turn = 0; turn < 6; turn++) {
        Cell start = box.anyCell();
        box.setOpen(start.x(), start.y(), false);
        Cell goal = anyGoal(box);
        checkWayOut(box, start, goal);
      }
    }
  }

  private static void checkWayOut(Sandbox box, Cell start, Cell goal) {
    CostReference closed = box.reference();
    box.setOpen(start.x(), start.y(), true);
    CostReference open = box.reference();
    box.setOpen(start.x(), start.y(), false);
    Best best = Best.NONE;
    for (int way = 0; way < 9; way++) {
      int dx = way % 3 - 1;
      int dy = way / 3 - 1;
      if (way != 4 && open.ground.allows(start.x(), start.y(), dx, dy)) {
        Best onward = best(box, closed, new Cell(start.x() + dx, start.y() + dy), goal);
        double step = open.ground.value(open.ground.stepPrice(start.x(), start.y(), dx, dy));
        best = best.or(new Best(onward.gap, onward.cost + step));
      }
    }
    PathStatus status =
        box.finders.get(0).approach(start.x(), start.y(), goal.x(), goal.y(), box.path);
    assertEquals(best == Best.NONE, status == PathStatus.START_BLOCKED);
    if (best != Best.NONE) {
      checkPath(box, open, start, goal, status, best);
    }
  }

  @Example
  void aLargeUnitWalksOutOfWhatWasBuiltOnIt() {
    Layout hall = Layout.of(Maps.drawn("........", "........", "........"));
    LiveMap live = Baked.open(Baked.bytes(hall, Movement.NO_CORNER_CUTTING, 3)).newLiveMap();
    GridPath path = new GridPath();
    live.setWalkable(2, 1, false);
    assertEquals(PathStatus.FOUND, live.newFinder().approach(0, 0, 7, 1, path));
    assertEquals("[(0, 0), (5, 0)]", path.toString());
    assertEquals(5, path.cost());
    live.setWalkable(3, 1, false);
    assertEquals(PathStatus.START_BLOCKED, live.newFinder().approach(0, 0, 7, 1, path));
    assertEquals(0, path.size());
  }

  private static Cell anyGoal(Sandbox box) {
    int x = box.random.nextInt(-3, box.width + 3);
    int y = box.random.nextInt(-3, box.height + 3);
    return new Cell(
        box.random.nextInt(8) == 0 ? FAR[box.random.nextInt(FAR.length)] : x,
        box.random.nextInt(8) == 0 ? FAR[box.random.nextInt(FAR.length)] : y);
  }

  private static void check(
      Sandbox box, CostReference reference, PathFinder finder, Cell start, Cell goal) {
    PathStatus status = finder.approach(start.x(), start.y(), goal.x(), goal.y(), box.path);
    checkPath(box, reference, start, goal, status, best(box, reference, start, goal));
    assertEquals(-1, finder.goalIndex());
  }

  private static void checkPath(
      Sandbox box, CostReference reference, Cell start, Cell goal, PathStatus status, Best best) {
    Answer answer = Answer.of(status, box.path);
    String where = answer + reference.describe(new Query(start.x(), start.y(), goal.x(), goal.y()));
    assertEquals(best.gap.signum() == 0 ? PathStatus.FOUND : PathStatus.NEAREST, status, where);
    assertEquals(start, answer.points().get(0), where);
    assertEquals(best.gap, gap(box, answer.points().get(box.path.size() - 1), goal), where);
    assertTrue(reference.checker.walkFault(answer).isEmpty(), where);
    double walked = reference.ground.value(reference.checker.priceOf(answer));
    assertEquals(best.cost, walked, 1e-7 * walked, where);
    assertEquals(walked, answer.cost(), 1e-7 * walked, where);
  }

  private static Best best(Sandbox box, CostReference reference, Cell start, Cell goal) {
    Best best = Best.NONE;
    for (int cell = 0; cell < box.width * box.height; cell++) {
      Cell place = new Cell(cell % box.width, cell / box.width);
      double cost = reference.cost(new Query(start.x(), start.y(), place.x(), place.y()));
      best = Double.isFinite(cost) ? best.or(new Best(gap(box, place, goal), cost)) : best;
    }
    return best;
  }

  /** The squared distance to the goal from the nearest cell that the unit covers. */
  private static BigInteger gap(Sandbox box, Cell place, Cell goal) {
    int last = box.map.agentSize() - 1;
    long dx = (long) goal.x() - Math.max(place.x(), Math.min(goal.x(), place.x() + last));
    long dy = (long) goal.y() - Math.max(place.y(), Math.min(goal.y(), place.y() + last));
    return BigInteger.valueOf(dx * dx).add(BigInteger.valueOf(dy * dy));
  }

  private record Best(BigInteger gap, double cost) {
    static final Best NONE = new Best(BigInteger.ONE.shiftLeft(80), 0);

    Best or(Best other) {
      int order = gap.compareTo(other.gap);
      return order < 0 || (order == 0 && cost <= other.cost) ? this : other;
    }
  }
}
