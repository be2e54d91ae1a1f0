package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.check.Query;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Reference;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Nothing overflows on the longest side that a map can have, or on a path of millions of steps. */
@ParameterizedClass
@EnumSource
class LargeMapsTest {
  private static final Set<Engine> ENGINES =
      Set.of(Engine.JPS, Engine.JPS_PLUS, Engine.BLJPS5, Engine.HUBS);

  private static final int LONGEST = 32_767;
  private static final int MAZE = 2047;

  @Parameter Movement movement;

  @Test
  void stripOf32767By3() {
    Grid strip = Grid.of(LONGEST, 3, (x, y) -> (x != 1 || y == 2) && (x != LONGEST - 2 || y == 0));
    int last = LONGEST - 1;
    check(strip, new Query(0, 0, last, 2), new Query(last, 2, 0, 0), new Query(0, 2, last, 0));
    check(
        Grid.of(3, LONGEST, (x, y) -> strip.isOpen(y, x)),
        new Query(0, 0, 2, last),
        new Query(2, last, 0, 0),
        new Query(2, 0, 0, last));
  }

  @Test
  void stripWithThousandsOfTurns() {
    Grid slalom = Grid.of(LONGEST, 3, (x, y) -> x % 4 != 1 || y == (x & 4) / 2);
    check(slalom, new Query(0, 0, LONGEST - 1, 2), new Query(LONGEST - 1, 0, 2, 1));
  }

  @Test
  void windingMazeOf2047By2047() {
    Grid maze = Grid.of(MAZE, MAZE, (x, y) -> y % 2 == 0 || x == (y % 4 == 1 ? MAZE - 1 : 0));
    GridPath path = check(maze, new Query(0, MAZE - 1, 1000, 1000), new Query(0, MAZE - 1, 0, 0));
    assertTrue(path.length() > 2_000_000, "the path winds through the whole maze");
  }

  /** Returns the last path. */
  private GridPath check(Grid grid, Query... queries) {
    NavMap map = Baked.open(Baked.bytes(grid, ENGINES, movement, 1));
    Reference reference = new Reference(grid, movement);
    GridPath path = new GridPath();
    List<PathFinder> finders = ENGINES.stream().map(map::newFinder).toList();
    for (Query query : queries) {
      finders.forEach(
          finder -> assertEquals(PathStatus.FOUND, reference.checkFind(finder, query, path)));
    }
    return path;
  }
}
