package dev.navbake.proof.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.ClosedCells;
import dev.navbake.Door;
import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Doorway;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Placement;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.Point;
import dev.navbake.proof.support.Allocation;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Forgery;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Landscapes;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Sandbox;
import dev.navbake.proof.support.Scene;
import dev.navbake.proof.support.Scenes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Doors, old files, slices, threads, and what the Javadoc of a live map promises. */
class LiveUseTest {
  private static final Movement RULE = Movement.NO_CORNER_CUTTING;

  private final GridPath path = new GridPath();

  @Property(seed = "45", tries = 25)
  void aSearchInSlicesEndsOnTheMapAsItThenIs(
      @ForAll(supplier = Scenes.class) Scene scene,
      @ForAll(supplier = Landscapes.class) Landscape level) {
    Sandbox.underEachRule(Layout.of(scene.grid()), scene.seed(), box -> slice(box, false));
    Sandbox.underEachRule(Layout.of(scene.grid()), scene.seed(), box -> slice(box, true));
    Sandbox.underEachRule(level.layout(), level.seed(), box -> slice(box, true));
  }

  private static void slice(Sandbox box, boolean withCosts) {
    for (int round = 0; round < 6; round++) {
      PathFinder finder = box.finders.get(box.random.nextInt(box.finders.size()));
      Query query = Query.of(box.anyCell(), box.anyCell());
      int budget = 1 + box.random.nextInt(6);
      PathStatus status =
          finder.find(
              query.startX(), query.startY(), query.goalX(), query.goalY(), budget, box.path);
      for (int slices = 1; status == PathStatus.IN_PROGRESS; slices++) {
        // Ever more seldom, so that the search gets its turn.
        if (Integer.bitCount(slices) == 1) {
          box.edit(round > 2, withCosts);
        }
        status = finder.resume(budget, box.path);
      }
      box.reference().check(query, Answer.of(status, box.path));
    }
  }

  /** Wider than the window of a flood that mends a path, and edited between queries. */
  @ParameterizedTest
  @EnumSource
  void longPathsGoRoundBuildings(Movement movement) {
    Grid field = Maps.field(150, 130, 25, new Random(3));
    NavMap map = Baked.open(Baked.bytes(field, Set.of(Engine.HUBS), movement, 1));
    LiveMap live = map.newLiveMap();
    PathFinder finder = live.newFinder();
    Random random = new Random(4);
    for (int round = 0; round < 40; round++) {
      for (int cell = 0; cell < 12; cell++) {
        live.setWalkable(random.nextInt(150), random.nextInt(130), false);
      }
      Reference reference = new Reference(Grid.of(150, 130, live::isWalkable), movement);
      Cell start = new Cell(random.nextInt(150), random.nextInt(130));
      for (int goal = 0; goal < 30; goal++) {
        Cell end = new Cell(random.nextInt(150), random.nextInt(130));
        reference.checkFind(finder, Query.of(start, end), path);
      }
    }
  }

  @Test
  void anEditThatIsUndoneGivesBackTheBake() {
    LiveMap live = Baked.map(Maps.SAMPLE, RULE).newLiveMap();
    PathFinder finder = live.newFinder(Engine.HUBS);
    List<Consumer<Boolean>> edits =
        List.of(
            isDone -> live.setWalkable(4, 2, !isDone),
            isDone -> live.setWalkable(4, 1, isDone),
            isDone -> live.setCost(4, 2, isDone ? 30 : 1));
    for (Consumer<Boolean> edit : edits) {
      edit.accept(true);
      finder.find(0, 0, 10, 1, path);
      assertTrue(finder.nodesExpanded() > 0 || path.size() == 0);
      edit.accept(false);
      assertEquals(PathStatus.FOUND, finder.find(0, 0, 10, 1, path));
      assertEquals(0, finder.nodesExpanded());
    }
  }

  @Test
  void doorsAreBakedOpenAndShutByName() {
    Grid grid = Maps.drawn("..#..", ".....", ".....", "..#..");
    Doorway gate =
        new Doorway("the \"gate\" \uD83D\uDEAA", List.of(Point.of(2, 1), Point.of(2, 2)));
    Layout level = new Layout(grid, Layout.of(grid).surface(), List.of(gate), Placement.UNIT);
    NavMap map = Baked.open(Baked.bytes(level, RULE, 2));
    Door door = map.doors().get(0);
    assertEquals(gate.name(), door.name());
    assertEquals(List.of(2, 2, 2), List.of(door.cellCount(), door.x(1), door.y(1)));
    LiveMap live = map.newLiveMap();
    LiveMap other = map.newLiveMap();
    live.setDoorOpen(door, false);
    assertFalse(live.isConnected(0, 0, 3, 2));
    assertTrue(other.isConnected(0, 0, 3, 2) && map.isConnected(0, 0, 3, 2));
    live.setDoorOpen(door, true);
    assertTrue(live.isConnected(0, 0, 3, 2));
    LiveMap foreign = Baked.open(Baked.bytes(level, RULE, 1)).newLiveMap();
    assertThrows(IllegalArgumentException.class, () -> foreign.setDoorOpen(door, true));
  }

  @Test
  void aLargeUnitsFileWithoutTheLevelBuildsButDoesNotDig() {
    byte[] whole = Baked.bytes(Maps.drawn("..#..", "..#.."), Set.of(Engine.HUBS), RULE, 2);
    SortedMap<Long, byte[]> sections = Forgery.sections(whole);
    sections.remove(Forgery.type(Section.LEVEL_GRID));
    LiveMap live = Baked.open(Forgery.assemble(whole, sections)).newLiveMap();
    live.setWalkable(1, 1, false);
    assertFalse(live.isWalkable(0, 0));
    live.setWalkable(1, 1, true);
    live.setWalkable(1, 0, true);
    assertTrue(live.isWalkable(0, 0));
    assertFalse(live.isWalkable(1, 0));
    String message =
        assertThrows(IllegalStateException.class, () -> live.setWalkable(2, 0, true)).getMessage();
    assertTrue(message.contains("bake it again"), message);
  }

  @Test
  void misuseIsRefused() {
    NavMap map = Baked.map(Maps.SAMPLE, RULE);
    LiveMap live = map.newLiveMap();
    assertThrows(IndexOutOfBoundsException.class, () -> live.setWalkable(11, 0, true));
    assertThrows(IndexOutOfBoundsException.class, () -> live.setCost(0, -1, 2));
    assertFalse(live.isWalkable(-1, 0) || live.isConnected(0, 0, 0, 9) || live.allows(path));
    PathFinder finder = live.newFinder();
    assertThrows(IllegalStateException.class, () -> finder.setClosedCells(map.newClosedCells()));
  }

  @Test
  void switchingBetweenSetsOfClosedCellsAllocatesNothing() {
    NavMap map = Baked.map(Maps.SAMPLE, RULE);
    ClosedCells[] sets = {map.newClosedCells(), map.newClosedCells()};
    sets[0].close(2, 3);
    sets[1].close(6, 3);
    PathFinder finder = map.newFinder();
    Runnable work =
        () -> {
          for (ClosedCells set : sets) {
            finder.setClosedCells(set);
            finder.find(2, 2, 3, 5, path);
            finder.find(5, 2, 6, 4, path);
          }
        };
    work.run();
    assertEquals(
        0, IntStream.range(0, 5).mapToLong(attempt -> Allocation.of(work)).min().orElseThrow());
  }

  @Test
  void threadsShareALiveMapWhileItDoesNotChange() throws Exception {
    Layout level = Landscapes.any(40, 40, new Random(5));
    Sandbox box = new Sandbox(level, RULE, 1, 6);
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (int round = 0; round < 20; round++) {
        IntStream.range(0, 8).forEach(edit -> box.edit(true, true));
        List<Query> queries =
            Stream.generate(() -> Query.of(box.anyCell(), box.anyCell())).limit(25).toList();
        Callable<List<Double>> ask = () -> costs(box.live, queries);
        for (Future<List<Double>> answers : pool.invokeAll(Collections.nCopies(4, ask))) {
          for (int index = 0; index < queries.size(); index++) {
            box.reference().checkCost(queries.get(index), answers.get().get(index));
          }
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<Double> costs(LiveMap live, List<Query> queries) {
    PathFinder finder = live.newFinder();
    List<Double> costs = new ArrayList<>();
    for (Query at : queries) {
      boolean isConnected = live.isConnected(at.startX(), at.startY(), at.goalX(), at.goalY());
      double cost = finder.distance(at.startX(), at.startY(), at.goalX(), at.goalY());
      assertEquals(Double.isFinite(cost), isConnected);
      costs.add(cost);
    }
    return costs;
  }
}
