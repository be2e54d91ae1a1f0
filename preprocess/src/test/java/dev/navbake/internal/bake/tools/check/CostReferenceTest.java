package dev.navbake.internal.bake.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Landscapes;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import dev.navbake.proof.support.Scenes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CostReferenceTest {
  private static final Grid OPEN = Maps.drawn("....", "....", "....");

  private static Ground ground(Surface.Builder surface, int size) {
    return new Ground(OPEN, surface.build(), Movement.NO_CORNER_CUTTING, size);
  }

  private static Surface.Builder surface() {
    return Surface.builder(OPEN.width(), OPEN.height());
  }

  @Example
  void aBarredSideStopsTheDiagonalsThatCrossItsLineTheSameWay() {
    Ground ground = ground(surface().barEntry(1, 1, Side.LEFT), 1);
    assertFalse(ground.allows(0, 1, 1, 0));
    assertFalse(ground.allows(0, 0, 1, 1));
    assertFalse(ground.allows(0, 1, 1, -1));
    assertTrue(ground.allows(1, 1, -1, 0));
    assertTrue(ground.allows(1, 1, -1, -1));
    assertTrue(ground.allows(0, 0, 1, 0));
  }

  @Example
  void aLargeUnitPaysTheDearestCellAndStraddlesOnlyOneWaySides() {
    Ground ledge = ground(surface().cost(2, 1, 300).barEntry(2, 0, Side.LEFT), 2);
    assertEquals(List.of(100, 300), List.of(ledge.cost(0, 0), ledge.cost(1, 0)));
    assertTrue(ledge.allows(2, 0, -1, 0));
    assertFalse(ledge.allows(0, 0, 1, 0));
    assertFalse(ledge.allows(1, 0, 1, 0));
    Ground wall = ground(surface().wall(2, 0, Side.LEFT).link(new Link(0, 0, 1, 0, 5)), 2);
    assertEquals("\n.#.#\n...#\n####\n", Maps.draw(wall.places()));
    assertEquals(List.of(), wall.linksFrom(0, 0));
  }

  @Example
  void theCheckerNamesEachFault() {
    Surface.Builder surface = surface().cost(1, 0, 250).barEntry(0, 1, Side.TOP);
    surface.link(new Link(1, 0, 3, 2, 70)).link(new Link(1, 0, 3, 2, 30));
    CostChecker checker = new CostChecker(ground(surface, 1));
    Query query = new Query(0, 0, 3, 2);
    Optional<Price> cheapest = Optional.of(new Price(280, 0));
    List<Cell> linked = List.of(query.start(), new Cell(1, 0), query.goal());
    List<Cell> barred = List.of(query.start(), new Cell(0, 2), query.goal());
    Map<Answer, String> faults =
        Map.of(
            found(linked, 2.8, Set.of(1)), "none",
            found(linked, 2.8001, Set.of(1)), "cost() is 2.8001, but the path costs 2.8",
            found(linked, 2.8, Set.of()), "the path costs 5.328",
            found(linked, 2.8, Set.of(0, 1)), "no link leads from 0,0 to 1,0",
            found(barred, 5, Set.of()), "the step from 0,0 to 0,1 is illegal");
    faults.forEach(
        (answer, expected) -> {
          String fault = checker.fault(query, answer, cheapest).orElse("none");
          assertTrue(fault.startsWith(expected), fault);
        });
  }

  @Property(tries = 30, seed = "1")
  void agreesWithThePlainSearchOnPlainMaps(
      @ForAll(supplier = Scenes.class) Scene scene, @ForAll Movement movement) {
    int size = 1 + scene.random().nextInt(2);
    Reference plain = new Reference(scene.grid().forAgent(size), movement);
    CostReference general = new CostReference(Layout.of(scene.grid()), movement, size);
    for (Query query : scene.queries(2)) {
      assertEquals(
          plain
              .shortest(query)
              .map(steps -> new Price(100L * steps.straight(), 100L * steps.diagonal())),
          general.cheapest(query));
    }
  }

  @Property(tries = 30, seed = "1")
  void agreesWithRelaxingEveryStepUntilNothingChanges(
      @ForAll(supplier = Landscapes.class) Landscape level, @ForAll Movement movement) {
    CostReference reference =
        new CostReference(level.layout(), movement, 1 + level.random().nextInt(2));
    Cell start = RandomCells.ends(reference.ground.places(), level.seed()).next();
    Map<Cell, Double> expected = relax(reference.ground, start);
    Grid grid = level.layout().grid();
    for (int cell = 0; cell < grid.width() * grid.height(); cell++) {
      Cell goal = new Cell(cell % grid.width(), cell / grid.width());
      reference.checkCost(
          Query.of(start, goal), expected.getOrDefault(goal, Double.POSITIVE_INFINITY));
    }
  }

  private static Answer found(List<Cell> points, double cost, Set<Integer> links) {
    return new Answer(PathStatus.FOUND, points, 0, cost, links);
  }

  private static Map<Cell, Double> relax(Ground ground, Cell start) {
    Map<Cell, Double> best = new HashMap<>();
    if (ground.places().isOpen(start.x(), start.y())) {
      best.put(start, 0.0);
    }
    Map<Cell, Double> before = Map.of();
    while (!best.equals(before)) {
      before = new HashMap<>(best);
      before.forEach(
          (cell, cost) -> {
            for (int move = 0; move < 9; move++) {
              int dx = move % 3 - 1;
              int dy = move / 3 - 1;
              if (ground.allows(cell.x(), cell.y(), dx, dy)) {
                double step = ground.value(ground.stepPrice(cell.x(), cell.y(), dx, dy));
                best.merge(new Cell(cell.x() + dx, cell.y() + dy), cost + step, Math::min);
              }
            }
            for (Link link : ground.linksFrom(cell.x(), cell.y())) {
              best.merge(new Cell(link.toX(), link.toY()), cost + link.cost() / 100.0, Math::min);
            }
          });
    }
    return best;
  }
}
