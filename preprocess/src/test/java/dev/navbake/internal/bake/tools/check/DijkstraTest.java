package dev.navbake.internal.bake.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.proof.support.Maps;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DijkstraTest {
  private static Optional<Steps> acrossSquare(Movement movement, String top, String bottom) {
    Dijkstra dijkstra = new Dijkstra(Maps.drawn(top, bottom), movement);
    dijkstra.startAt(0, 0);
    return dijkstra.stepsTo(1, 1);
  }

  @Test
  void followsEachRuleAtACorner() {
    Optional<Steps> across = Optional.of(new Steps(0, 1));
    Optional<Steps> round = Optional.of(new Steps(2, 0));
    assertEquals(round, acrossSquare(Movement.FOUR_WAY, "..", ".."));
    assertEquals(across, acrossSquare(Movement.NO_CORNER_CUTTING, "..", ".."));
    assertEquals(round, acrossSquare(Movement.NO_CORNER_CUTTING, ".#", ".."));
    assertEquals(across, acrossSquare(Movement.CORNER_CUTTING, ".#", ".."));
    assertEquals(Optional.empty(), acrossSquare(Movement.CORNER_CUTTING, ".#", "#."));
    assertEquals(across, acrossSquare(Movement.SQUEEZE, ".#", "#."));
    assertEquals(Optional.empty(), acrossSquare(Movement.SQUEEZE, "#.", ".."));
  }

  @ParameterizedTest
  @EnumSource(Movement.class)
  void agreesWithRelaxingEveryStepUntilNothingChanges(Movement movement) {
    Random random = new Random(1);
    int reached = 0;
    for (int round = 0; round < 10; round++) {
      Grid grid = Maps.noise(17, 12, 25, random);
      Dijkstra dijkstra = new Dijkstra(grid, movement).copy();
      RandomCells cells = RandomCells.ends(grid, round);
      for (int run = 0; run < 4; run++) {
        Cell start = cells.next();
        Map<Cell, Steps> expected = relax(new StepRule(grid, movement), start);
        dijkstra.startAt(start.x(), start.y());
        // Few goals leave a run unfinished, which must not show in the next.
        for (int goals = run % 2 == 0 ? 1 : 100; goals > 0; goals--) {
          Cell goal = cells.next();
          assertEquals(
              Optional.ofNullable(expected.get(goal)), dijkstra.stepsTo(goal.x(), goal.y()));
          reached += expected.containsKey(goal) ? 1 : 0;
        }
      }
    }
    assertTrue(reached > 1000, "only " + reached + " goals were reachable");
  }

  private static Map<Cell, Steps> relax(StepRule rule, Cell start) {
    Map<Cell, Steps> best = new HashMap<>(Map.of(start, new Steps(0, 0)));
    Map<Cell, Steps> before = Map.of();
    while (!best.equals(before)) {
      before = new HashMap<>(best);
      before.forEach(
          (cell, steps) -> {
            for (int move = 0; move < 9; move++) {
              int dx = move % 3 - 1;
              int dy = move / 3 - 1;
              int diagonal = Math.abs(dx * dy);
              if (rule.allows(cell.x(), cell.y(), dx, dy)) {
                best.merge(
                    new Cell(cell.x() + dx, cell.y() + dy),
                    new Steps(steps.straight() + 1 - diagonal, steps.diagonal() + diagonal),
                    (one, other) -> one.length() <= other.length() ? one : other);
              }
            }
          });
    }
    return best;
  }
}
