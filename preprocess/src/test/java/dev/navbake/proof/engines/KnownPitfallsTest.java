package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The cases that grid pathfinders are known to get wrong, each for every engine and rule. */
@ParameterizedClass
@EnumSource
class KnownPitfallsTest {
  private static final Grid PILLAR = Maps.drawn(".....", ".....", "..#..", ".....", ".....");

  @Parameter Movement movement;

  private final GridPath path = new GridPath();
  private Reference reference;

  @Test
  void startEqualToGoal() {
    for (PathFinder finder : finders(PILLAR)) {
      expect(PathStatus.FOUND, finder, 1, 1, 1, 1);
      assertEquals("[(1, 1)]", path.toString());
      expect(PathStatus.FOUND, finder, 4, 0, 4, 0);
      assertEquals(0, path.length());
    }
  }

  @Test
  void startOrGoalBlocked() {
    for (PathFinder finder : finders(PILLAR)) {
      expect(PathStatus.START_BLOCKED, finder, 2, 2, 0, 0);
      expect(PathStatus.GOAL_BLOCKED, finder, 0, 0, 2, 2);
      expect(PathStatus.START_BLOCKED, finder, 2, 2, 2, 2);
    }
  }

  @Test
  void startOrGoalOffTheMap() {
    for (PathFinder finder : finders(PILLAR)) {
      for (int off : new int[] {-1, 5, 65_536, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
        expect(PathStatus.OUT_OF_BOUNDS, finder, off, 0, 0, 0);
        expect(PathStatus.OUT_OF_BOUNDS, finder, 0, off, 0, 0);
        expect(PathStatus.OUT_OF_BOUNDS, finder, 2, 2, off, 0);
        expect(PathStatus.OUT_OF_BOUNDS, finder, 0, 0, 0, off);
      }
    }
  }

  /** Which cells round a pillar are jump points depends on the rule, so all are tried. */
  @Test
  void startOrGoalIsAJumpPoint() {
    checkAllPairs(PILLAR);
  }

  @Test
  void goalPassedByADiagonalJump() {
    Grid grid = Grid.of(12, 12, (x, y) -> x != 10 || y != 9);
    for (PathFinder finder : finders(grid)) {
      expect(PathStatus.FOUND, finder, 0, 0, 4, 4);
      expect(PathStatus.FOUND, finder, 0, 0, 7, 3);
      expect(PathStatus.FOUND, finder, 0, 0, 3, 7);
      assertEquals(movement == Movement.FOUR_WAY ? 10 : 4 + 3 * Math.sqrt(2), path.length());
    }
  }

  @Test
  void diagonalGapBetweenTwoWalls() {
    PathStatus across = movement == Movement.SQUEEZE ? PathStatus.FOUND : PathStatus.NO_PATH;
    for (PathFinder finder : finders(Maps.drawn("..#.", "..#.", "##..", "...."))) {
      expect(across, finder, 1, 1, 2, 2);
      expect(across, finder, 3, 3, 0, 0);
      expect(across, finder, 0, 1, 3, 0);
    }
  }

  @Test
  void straightJumpLongerThan255Cells() {
    for (PathFinder finder : finders(Grid.of(600, 3, (x, y) -> y == 0 || x == 1 || x == 598))) {
      expect(PathStatus.FOUND, finder, 1, 2, 598, 2);
      expect(PathStatus.FOUND, finder, 598, 2, 1, 2);
    }
    for (PathFinder finder : finders(Grid.of(3, 600, (x, y) -> x == 0 || y == 1 || y == 598))) {
      expect(PathStatus.FOUND, finder, 2, 1, 2, 598);
      expect(PathStatus.FOUND, finder, 2, 598, 2, 1);
    }
  }

  @Test
  void diagonalJumpLongerThan255Cells() {
    Grid hall = Grid.of(280, 280, (x, y) -> (x != 270 || y < 270) && (x != 9 || y > 9));
    EnumSet<Engine> slowOnOpenGround =
        EnumSet.of(Engine.JPS_PLUS_BB, Engine.JPS_PLUS_P_BB, Engine.GATES);
    crossDiagonally(hall, EnumSet.complementOf(slowOnOpenGround));
    Grid aisles =
        Grid.of(
            280,
            280,
            (x, y) -> hall.isOpen(x, y) && Math.min(Math.abs(x - y), Math.abs(x + y - 279)) < 4);
    crossDiagonally(aisles, slowOnOpenGround);
  }

  private void crossDiagonally(Grid grid, Set<Engine> engines) {
    reference = new Reference(grid, movement);
    for (PathFinder finder : Baked.finders(Baked.open(Baked.bytes(grid, engines, movement, 1)))) {
      expect(PathStatus.FOUND, finder, 10, 10, 269, 269);
      expect(PathStatus.FOUND, finder, 0, 0, 279, 279);
      expect(PathStatus.FOUND, finder, 279, 279, 0, 0);
      expect(PathStatus.FOUND, finder, 0, 279, 279, 0);
    }
  }

  @Test
  void mapsOneCellWide() {
    checkAllPairs(Maps.drawn("."));
    checkAllPairs(Maps.drawn("#"));
    checkAllPairs(Grid.of(70, 1, (x, y) -> x != 66));
    checkAllPairs(Grid.of(1, 70, (x, y) -> y != 66));
  }

  @Test
  void mapThatIsNotSquare() {
    Grid wide = Maps.drawn("...#.......", ".#...##..#.", "...#.....#.");
    checkAllPairs(wide);
    checkAllPairs(Grid.of(wide.height(), wide.width(), (x, y) -> wide.isOpen(y, x)));
  }

  @Test
  void secondQueryAfterAFailedOne() {
    for (PathFinder finder : finders(Maps.SAMPLE)) {
      expect(PathStatus.NO_PATH, finder, 0, 0, 10, 3);
      expect(PathStatus.FOUND, finder, 0, 0, 10, 8);
      expect(PathStatus.GOAL_BLOCKED, finder, 0, 0, 1, 1);
      expect(PathStatus.FOUND, finder, 10, 8, 0, 0);
      expect(PathStatus.OUT_OF_BOUNDS, finder, 0, 0, 11, 0);
      expect(PathStatus.FOUND, finder, 10, 0, 0, 6);
    }
  }

  /** These engines stamp their tables instead of clearing them, and stamps run out. */
  @Test
  void queriesAfterTheStampsWrapRound() {
    NavMap map = Baked.map(Maps.SAMPLE, movement);
    Reference right = new Reference(Maps.SAMPLE, movement);
    Query[] queries = {new Query(0, 0, 10, 8), new Query(0, 0, 7, 0), new Query(0, 0, 0, 5)};
    double[] lengths =
        Stream.of(queries).mapToDouble(ask -> right.shortest(ask).orElseThrow().length()).toArray();
    for (Engine engine : List.of(Engine.HUBS, Engine.BLJPS5)) {
      PathFinder finder = map.newFinder(engine);
      for (int turn = 0; turn < 140_000; turn++) {
        Query query = queries[turn % queries.length];
        assertEquals(
            lengths[turn % queries.length], finder.distance(0, 0, query.goalX(), query.goalY()));
      }
    }
  }

  @Test
  void goalInAnotherRegionIsAnsweredWithoutSearch() {
    for (PathFinder finder : finders(Maps.SAMPLE)) {
      expect(PathStatus.NO_PATH, finder, 0, 0, 0, 8);
      assertEquals(0, finder.nodesExpanded(), finder.engine().id());
    }
  }

  private List<PathFinder> finders(Grid grid) {
    reference = new Reference(grid, movement);
    return Baked.finders(Baked.map(grid, movement));
  }

  private void expect(PathStatus status, PathFinder finder, int x, int y, int goalX, int goalY) {
    Query query = new Query(x, y, goalX, goalY);
    assertEquals(
        status, reference.checkFind(finder, query, path), () -> reference.describe(finder, query));
  }

  private void checkAllPairs(Grid grid) {
    List<PathFinder> finders = finders(grid);
    for (Query query : Scene.allPairs(grid)) {
      finders.forEach(finder -> reference.checkFind(finder, query, path));
    }
  }
}
