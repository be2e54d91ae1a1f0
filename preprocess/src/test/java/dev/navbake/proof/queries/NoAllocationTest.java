package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.ClosedCells;
import dev.navbake.DistanceField;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.Walker;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.proof.support.Allocation;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Surfaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** No query allocates once its finder and path have grown to fit. */
class NoAllocationTest {
  private static final Grid GRID = Maps.rooms(30, 24, 5, new Random(1));
  private static final int[] CELLS = new Random(2).ints(4 * 60, 0, 25).toArray();

  private final GridPath path = new GridPath();
  private final DistanceField field = new DistanceField();
  private final int[] statusCounts = new int[PathStatus.values().length];
  private int framesWalked;

  @ParameterizedTest
  @EnumSource
  void warmQueriesAllocateNothing(Movement movement) {
    NavMap map = Baked.map(GRID, movement);
    ClosedCells closed = map.newClosedCells();
    for (PathFinder finder : Baked.finders(map)) {
      Runnable work =
          () -> {
            finder.setClosedCells(null);
            askEverything(map, finder);
            finder.setClosedCells(closed);
            for (int y = 0; y < GRID.height(); y++) {
              closed.close(y < 9 ? 8 : 20, y);
              closed.close(20, y);
            }
            closed.open(8, 0);
            askEverything(map, finder);
            closed.clear();
          };
      assertEquals(0, warmBytes(work), finder.engine().id());
    }
    for (PathStatus status : PathStatus.values()) {
      assertTrue(statusCounts[status.ordinal()] > 0, status + " was among the answers");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NO_CORNER_CUTTING, 1, true",
    "SQUEEZE, 1, true",
    "CORNER_CUTTING, 2, false",
    "NO_CORNER_CUTTING, 1, false",
    "FOUR_WAY, 2, true"
  })
  void norDoEditsFieldsAndWalkers(Movement movement, int agentSize, boolean isPlain) {
    Layout level = isPlain ? Layout.of(GRID) : Layout.of(GRID, everyFeature());
    NavMap map = Baked.open(Baked.bytes(level, movement, agentSize));
    LiveMap live = map.newLiveMap();
    PathFinder finder = live.newFinder();
    Walker unit = new Walker(finder);
    Runnable work =
        () -> {
          for (int at = 0; at < CELLS.length; at += 4) {
            live.setWalkable(CELLS[at + 1], CELLS[at] % 24, at % 3 == 0);
            if (at > CELLS.length / 2) {
              live.setCost(CELLS[at + 3], CELLS[at + 2] % 24, 0.5 + at % 5);
            }
            play(live, finder, unit, at);
          }
          askEverything(map, finder);
          live.reset();
        };
    assertEquals(0, warmBytes(work));
    assertTrue(framesWalked > 0);
  }

  @Test
  void theMeterSeesOneSmallObject() {
    List<Object> kept = new ArrayList<>(1);
    Runnable work = () -> kept.add(new Object());
    assertTrue(Allocation.of(work) > 0);
  }

  private static Surface everyFeature() {
    Random random = new Random(3);
    return Stream.generate(() -> Surfaces.any(GRID, random))
        .filter(surface -> surface.features().size() == 4)
        .findFirst()
        .orElseThrow();
  }

  private static long warmBytes(Runnable work) {
    work.run();
    // The JVM allocates now and then as it recompiles; the runtime's own bytes would recur.
    long least = Long.MAX_VALUE;
    for (int attempt = 0; attempt < 5 && least > 0; attempt++) {
      least = Math.min(least, Allocation.of(work));
    }
    return least;
  }

  private void play(LiveMap live, PathFinder finder, Walker unit, int at) {
    int x = CELLS[at];
    int y = CELLS[at + 1];
    int goalX = CELLS[at + 2];
    int goalY = CELLS[at + 3];
    finder.floodFrom(x, y, 6, field);
    finder.floodTo(goalX, goalY, Double.POSITIVE_INFINITY, field);
    field.cost(field.nextX(x, y), field.nextY(x, y));
    field.path(x, y, path);
    finder.smooth(path, 1);
    live.allows(path);
    live.isConnected(x, y, goalX, goalY);
    unit.setSmoothing(at % 8 == 0);
    unit.placeAt(x + 0.7, y + 0.9);
    for (int frame = 0; frame == 0 || unit.isMoving(); frame++, framesWalked++) {
      unit.goTo(goalX + 0.5, goalY - 2);
      unit.advance(1.3);
      if (frame == 2) {
        live.setWalkable((int) unit.x(), (int) unit.y(), false);
      }
    }
  }

  private void askEverything(NavMap map, PathFinder finder) {
    for (int at = 0; at < CELLS.length; at += 4) {
      int x = CELLS[at];
      int y = CELLS[at + 1];
      int goalX = CELLS[at + 2];
      int goalY = CELLS[at + 3];
      count(finder.find(x, y, goalX, goalY, path));
      path.expandToCells();
      count(finder.findNearest(x, y, goalX, goalY, path));
      finder.smooth(path);
      path.length();
      count(finder.approach(x, y, goalX, goalY, path));
      finder.straighten(path);
      count(finder.findAny(x, y, CELLS, 4, path));
      PathStatus status = finder.find(x, y, goalX, goalY, 2, path);
      while (status == PathStatus.IN_PROGRESS) {
        count(status);
        status = finder.resume(2, path);
      }
      finder.distance(x, y, goalX, goalY);
      finder.hasLineOfSight(x, y, goalX, goalY);
      map.isConnected(x, y, goalX, goalY);
    }
    count(finder.find(0, 0, -1, 0, path));
  }

  private void count(PathStatus status) {
    statusCounts[status.ordinal()]++;
  }
}
