package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.DistanceField;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Sandbox;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Fields against the reference search. One field serves every map, as it may in a game. */
class DistanceFieldTest {
  private final DistanceField field = new DistanceField();

  @Property(seed = "53", tries = 16)
  void holdsTheCheapestCostFromItsOrigin(@ForAll(supplier = Playgrounds.class) Landscape level) {
    Playgrounds.bakedThenEdited(level, (box, finder) -> check(box, finder, false));
  }

  @Property(seed = "54", tries = 10)
  void holdsTheCheapestCostToItsOrigin(@ForAll(supplier = Playgrounds.class) Landscape level) {
    Playgrounds.bakedThenEdited(level, (box, finder) -> check(box, finder, true));
  }

  private void check(Sandbox box, PathFinder finder, boolean isInward) {
    Cell origin = box.anyCell();
    CostReference reference = box.reference();
    PathStatus status = flood(finder, origin, Double.POSITIVE_INFINITY, isInward);
    PathStatus blocked = isInward ? PathStatus.GOAL_BLOCKED : PathStatus.START_BLOCKED;
    assertEquals(box.live.isWalkable(origin.x(), origin.y()) ? PathStatus.FOUND : blocked, status);
    List<Cell> cells =
        IntStream.range(0, box.width * box.height)
            .mapToObj(cell -> new Cell(cell % box.width, cell / box.width))
            .toList();
    for (Cell cell : cells) {
      // Each cost to the origin takes the reference a search of its own.
      if (!isInward || box.random.nextInt(cells.size()) < 12) {
        checkCell(box, reference, isInward ? query(cell, origin) : query(origin, cell), cell);
      }
    }
    double[] whole = cells.stream().mapToDouble(cell -> field.cost(cell.x(), cell.y())).toArray();
    checkList(cells, origin);

    // A limit that is just some cell's cost is the hardest to get right.
    double limit = whole[box.random.nextInt(whole.length)];
    limit = Double.isFinite(limit) ? limit : box.random.nextDouble(9);
    flood(finder, origin, limit, isInward);
    for (int index = 0; index < whole.length; index++) {
      double due = whole[index] <= limit ? whole[index] : Double.POSITIVE_INFINITY;
      assertEquals(due, field.cost(cells.get(index).x(), cells.get(index).y()));
    }
    checkList(cells, origin);
  }

  private void checkCell(Sandbox box, CostReference reference, Query query, Cell cell) {
    reference.checkCost(query, field.cost(cell.x(), cell.y()));
    Cell next = new Cell(field.nextX(cell.x(), cell.y()), field.nextY(cell.x(), cell.y()));
    if (!field.path(cell.x(), cell.y(), box.path)) {
      assertEquals(Double.POSITIVE_INFINITY, reference.cost(query));
      assertEquals(0, box.path.size());
      assertEquals(cell, next);
    } else if (box.random.nextInt(4) == 0) {
      reference.check(query, Answer.of(PathStatus.FOUND, box.path));
      box.path.expandToCells();
      List<Cell> steps = Answer.of(PathStatus.FOUND, box.path).points();
      int beside = cell.equals(query.start()) ? 1 : steps.size() - 2;
      assertEquals(steps.size() == 1 ? cell : steps.get(beside), next);
    }
  }

  private void checkList(List<Cell> cells, Cell origin) {
    List<Cell> listed = new ArrayList<>();
    for (int index = 0; index < field.size(); index++) {
      listed.add(new Cell(field.x(index), field.y(index)));
    }
    assertTrue(listed.isEmpty() || listed.get(0).equals(origin));
    listed.sort(Comparator.comparingInt(Cell::y).thenComparingInt(Cell::x));
    assertEquals(
        cells.stream().filter(cell -> Double.isFinite(field.cost(cell.x(), cell.y()))).toList(),
        listed);
  }

  private PathStatus flood(PathFinder finder, Cell origin, double limit, boolean isInward) {
    return isInward
        ? finder.floodTo(origin.x(), origin.y(), limit, field)
        : finder.floodFrom(origin.x(), origin.y(), limit, field);
  }

  private static Query query(Cell from, Cell to) {
    return new Query(from.x(), from.y(), to.x(), to.y());
  }
}
