package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Reference;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nothing overflows on the longest side that a map can have, or on a path of millions of steps. */
class LargeMapsTest {
  private static final int LONGEST = 32_767;
  private static final int LAST = LONGEST - 1;
  private static final int MAZE = 2047;
  private static final Grid STRIP =
      Grid.of(LONGEST, 3, (x, y) -> (x != 1 || y == 2) && (x != LAST - 1 || y == 0));

  private final Set<Engine> engines =
      EnumSet.of(Engine.JPS, Engine.JPS_PLUS, Engine.BLJPS5, Engine.HUBS);

  @ParameterizedTest
  @EnumSource
  void stripOf32767By3(Movement movement) {
    check(
        STRIP,
        movement,
        new Query(0, 0, LAST, 2),
        new Query(LAST, 2, 0, 0),
        new Query(0, 2, LAST, 0));
  }

  @ParameterizedTest
  @EnumSource
  void stripOf3By32767(Movement movement) {
    Grid tall = Grid.of(3, LONGEST, (x, y) -> STRIP.isOpen(y, x));
    check(
        tall,
        movement,
        new Query(0, 0, 2, LAST),
        new Query(2, LAST, 0, 0),
        new Query(2, 0, 0, LAST));
  }

  @ParameterizedTest
  @EnumSource
  void stripWithThousandsOfTurns(Movement movement) {
    Grid slalom = Grid.of(LONGEST, 3, (x, y) -> x % 4 != 1 || y == (x & 4) / 2);
    check(slalom, movement, new Query(0, 0, LAST, 2), new Query(LAST, 0, 2, 1));
  }

  /** It takes seconds, so only one rule that goes round corners and one that cuts them. */
  @ParameterizedTest
  @EnumSource(names = {"NO_CORNER_CUTTING", "SQUEEZE"})
  void windingMazeOf2047By2047(Movement movement) {
    Grid maze = Grid.of(MAZE, MAZE, (x, y) -> y % 2 == 0 || x == (y % 4 == 1 ? MAZE - 1 : 0));
    GridPath path =
        check(maze, movement, new Query(0, MAZE - 1, 1000, 1000), new Query(0, MAZE - 1, 0, 0));
    assertTrue(path.length() > 2_000_000, "the path winds through the whole maze");
  }

  /** Returns the last path. */
  private GridPath check(Grid grid, Movement movement, Query... queries) {
    NavMap map = Baked.open(Baked.bytes(grid, engines, movement, 1));
    Reference reference = new Reference(grid, movement);
    GridPath path = new GridPath();
    List<PathFinder> finders = engines.stream().map(map::newFinder).toList();
    for (Query query : queries) {
      finders.forEach(
          finder -> assertEquals(PathStatus.FOUND, reference.checkFind(finder, query, path)));
    }
    return path;
  }
}
