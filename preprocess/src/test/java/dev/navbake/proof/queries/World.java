package dev.navbake.proof.queries;

import dev.navbake.ClosedCells;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A baked map with closed cells, and beside it a plain model of the map as it now is. */
final class World {
  final Scene scene;
  final Movement movement;
  final NavMap map;
  final ClosedCells closed;
  final List<PathFinder> finders;
  final Random random;
  final GridPath path = new GridPath();

  /** The right answers, given the cells that are closed. */
  Reference reference;

  private final int agentSize;
  private final List<Cell> closedCells = new ArrayList<>();

  World(Scene scene, Movement movement, int agentSize) {
    this.scene = scene;
    this.movement = movement;
    this.agentSize = agentSize;
    map = Baked.open(Baked.bytes(scene.grid(), Baked.ALL_ENGINES, movement, agentSize));
    closed = map.newClosedCells();
    finders = Baked.finders(map);
    random = scene.random();
    remodel();
  }

  /** Runs a check under each rule: as baked, and then with a few cells closed. */
  static void openThenClosed(Scene scene, Consumer<World> check) {
    for (Movement movement : Movement.values()) {
      World world = new World(scene, movement, 1);
      check.accept(world);
      world.closeSome();
      check.accept(world);
    }
  }

  /** Closes scattered cells, and now and then a whole column, which splits regions. */
  void closeSome() {
    Grid level = scene.grid();
    for (int count = random.nextInt(2 + level.openCount() / 30); count >= 0; count--) {
      close(scene.anyCell(random));
    }
    if (random.nextInt(3) == 0) {
      int x = random.nextInt(level.width());
      IntStream.range(0, level.height()).forEach(y -> close(new Cell(x, y)));
    }
    remodel();
  }

  void reopenSome() {
    for (Cell cell : List.copyOf(closedCells)) {
      if (random.nextBoolean()) {
        closed.open(cell.x(), cell.y());
        closedCells.removeIf(cell::equals);
      }
    }
    remodel();
  }

  void reopenAll() {
    closed.clear();
    closedCells.clear();
    remodel();
  }

  boolean isClosed(int x, int y) {
    return closedCells.contains(new Cell(x, y));
  }

  void checkFinds(int starts) {
    for (Query query : scene.queries(starts)) {
      finders.forEach(finder -> reference.checkFind(finder, query, path));
    }
  }

  private void close(Cell cell) {
    finders.forEach(finder -> finder.setClosedCells(closed));
    closed.close(cell.x(), cell.y());
    closedCells.add(cell);
  }

  private void remodel() {
    Grid level = scene.grid();
    Set<Cell> shut = Set.copyOf(closedCells);
    Grid.CellTest fits =
        (left, top) ->
            IntStream.range(0, agentSize * agentSize)
                .mapToObj(part -> new Cell(left + part % agentSize, top + part / agentSize))
                .allMatch(cell -> level.isOpen(cell.x(), cell.y()) && !shut.contains(cell));
    reference = new Reference(Grid.of(level.width(), level.height(), fits), movement);
  }
}
