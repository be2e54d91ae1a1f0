package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.ClosedCells;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.proof.support.Allocation;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No query allocates once its finder and path have grown to fit. */
class NoAllocationTest {
  private static final Grid GRID = Maps.rooms(30, 24, 5, new Random(1));
  private static final int[] CELLS = new Random(2).ints(4 * 60, 0, 25).toArray();

  private final GridPath path = new GridPath();
  private final int[] statusCounts = new int[PathStatus.values().length];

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
      work.run();
      // The JVM allocates now and then as it recompiles; the runtime's own bytes would recur.
      long least = Long.MAX_VALUE;
      for (int attempt = 0; attempt < 5 && least > 0; attempt++) {
        least = Math.min(least, Allocation.of(work));
      }
      assertEquals(0, least, finder.engine().id());
    }
    for (PathStatus status : PathStatus.values()) {
      assertTrue(statusCounts[status.ordinal()] > 0, status + " was among the answers");
    }
  }

  @Test
  void theMeterSeesOneSmallObject() {
    List<Object> kept = new ArrayList<>(1);
    Runnable work = () -> kept.add(new Object());
    assertTrue(Allocation.of(work) > 0);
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
