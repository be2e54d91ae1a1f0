package dev.navbake.proof.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.GridPath;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Landscapes;
import dev.navbake.proof.support.Sandbox;
import dev.navbake.proof.support.Scene;
import dev.navbake.proof.support.Scenes;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** Every query follows random runs of building, digging, changing costs and undoing. */
@PropertyDefaults(tries = 30)
class LiveMapTest {
  private static final int ROUNDS = 10;

  @Property(seed = "41")
  void aPlainMapIsBuiltOnAndDug(@ForAll(supplier = Scenes.class) Scene scene) {
    Sandbox.underEachRule(Layout.of(scene.grid()), scene.seed(), box -> play(box, false));
  }

  @Property(seed = "42", tries = 15)
  void aPlainMapGainsCosts(@ForAll(supplier = Scenes.class) Scene scene) {
    Sandbox.underEachRule(Layout.of(scene.grid()), scene.seed(), box -> play(box, true));
  }

  @Property(seed = "43", tries = 50)
  void aMapWithCostsSidesAndLinksChanges(@ForAll(supplier = Landscapes.class) Landscape level) {
    Sandbox.underEachRule(level.layout(), level.seed(), box -> play(box, true));
  }

  @Property(seed = "44", tries = 20)
  void regionsFollowEachEdit(
      @ForAll(supplier = Scenes.class) Scene scene,
      @ForAll(supplier = Landscapes.class) Landscape level) {
    for (Layout layout : List.of(Layout.of(scene.grid()), level.layout())) {
      Sandbox.underEachRule(
          layout,
          scene.seed(),
          box -> {
            for (int edit = 0; edit < 40; edit++) {
              box.edit(true, false);
              checkConnections(box, box.anyCell());
            }
          });
    }
  }

  /** The bake guides the first half, in which nothing is dug and no cost falls. */
  private static void play(Sandbox box, boolean withCosts) {
    checkEverything(box);
    for (int round = 0; round < ROUNDS; round++) {
      Cell from = box.anyCell();
      Cell to = box.anyCell();
      GridPath earlier = new GridPath();
      box.finders.get(0).find(from.x(), from.y(), to.x(), to.y(), earlier);
      for (int edits = box.random.nextInt(3); edits >= 0; edits--) {
        box.edit(2 * round >= ROUNDS, withCosts);
      }
      checkEverything(box);
      Answer old = Answer.of(PathStatus.FOUND, earlier);
      assertEquals(
          earlier.size() > 0
              && box.reference().ground.places().isOpen(from.x(), from.y())
              && box.reference().checker.walkFault(old).isEmpty(),
          box.live.allows(earlier),
          () -> earlier + box.reference().describe(Query.of(from, to)));
    }
    box.reset();
    checkEverything(box);
  }

  private static void checkEverything(Sandbox box) {
    CostReference reference = box.reference();
    Cell start = box.anyCell();
    checkConnections(box, start);
    int[] goals = new int[6];
    for (int goal = 0; goal < 3; goal++) {
      Query query = Query.of(start, box.anyCell());
      goals[2 * goal] = query.goalX();
      goals[2 * goal + 1] = query.goalY();
      Query nearest = toNearest(box, query);
      for (PathFinder finder : box.finders) {
        reference.checkFind(finder, query, box.path);
        reference.checkCost(
            query, finder.distance(start.x(), start.y(), query.goalX(), query.goalY()));
        PathStatus status =
            finder.findNearest(start.x(), start.y(), query.goalX(), query.goalY(), box.path);
        assertEquals(!nearest.equals(query), status == PathStatus.NEAREST);
        status = status == PathStatus.NEAREST ? PathStatus.FOUND : status;
        reference.check(nearest, Answer.of(status, box.path));
      }
    }
    box.finders.forEach(finder -> checkAny(box, finder, start, goals));
  }

  private static void checkConnections(Sandbox box, Cell start) {
    CostReference reference = box.reference();
    for (int y = 0; y < box.height; y++) {
      for (int x = 0; x < box.width; x++) {
        Query query = Query.of(start, new Cell(x, y));
        boolean fits = reference.ground.places().isOpen(x, y);
        assertEquals(fits, box.live.isWalkable(x, y), () -> reference.describe(query));
        assertEquals(
            fits ? reference.ground.cost(x, y) / 100.0 : Double.POSITIVE_INFINITY,
            box.live.cost(x, y));
        assertEquals(
            reference.cheapest(query).isPresent(),
            box.live.isConnected(start.x(), start.y(), x, y),
            () -> reference.describe(query));
      }
    }
  }

  private static void checkAny(Sandbox box, PathFinder finder, Cell start, int[] goals) {
    List<Query> queries =
        IntStream.range(0, goals.length / 2)
            .mapToObj(goal -> Query.of(start, new Cell(goals[2 * goal], goals[2 * goal + 1])))
            .toList();
    Query cheapest = Collections.min(queries, Comparator.comparingDouble(box.reference()::cost));
    PathStatus status = finder.findAny(start.x(), start.y(), goals, queries.size(), box.path);
    assertEquals(box.reference().cheapest(cheapest).isPresent(), status == PathStatus.FOUND);
    if (status == PathStatus.FOUND) {
      box.reference().check(queries.get(finder.goalIndex()), Answer.of(status, box.path));
      box.reference().checkCost(cheapest, box.path.cost());
    }
  }

  /** Cells are tried by rows, so the first of equally near ones stays. */
  private static Query toNearest(Sandbox box, Query query) {
    Query best = query;
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < box.width * box.height; cell++) {
      Query candidate = Query.of(query.start(), new Cell(cell % box.width, cell / box.width));
      double squared =
          Math.pow(candidate.goalX() - query.goalX(), 2)
              + Math.pow(candidate.goalY() - query.goalY(), 2);
      if (squared < least && box.reference().cheapest(candidate).isPresent()) {
        least = squared;
        best = candidate;
      }
    }
    return best;
  }
}
