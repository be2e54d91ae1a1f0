package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.grid.Limits;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Maps;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What a baked engine is likeliest to get wrong with costs, barred sides and links. */
@ParameterizedClass
@EnumSource(names = {"NO_CORNER_CUTTING", "FOUR_WAY"})
class TerrainPitfallsTest {
  private static final int ONE = Limits.UNIT_COST;

  @Parameter Movement movement;

  private final GridPath path = new GridPath();
  private CostReference reference;
  private List<PathFinder> finders;

  @Test
  void oneCell() {
    bake(open(1, 1), costs(1, 1, (x, y) -> 7 * ONE));
    expect(0, 0, 0, 0, 0);
  }

  @Test
  void noOpenCell() {
    bake(Grid.of(9, 9, (x, y) -> false), Surface.builder(9, 9).diagonal(15_000));
    for (PathFinder finder : finders) {
      assertEquals(PathStatus.START_BLOCKED, finder.find(0, 0, 8, 8, path));
    }
  }

  @Test
  void theWayBackCostsOtherwise() {
    bake(open(40, 1), costs(40, 1, (x, y) -> x == 39 ? 9 * ONE : ONE));
    expect(47, 0, 0, 39, 0);
    expect(39, 39, 0, 0, 0);
  }

  @Test
  void aPocketIsEnteredAndNotLeft() {
    Surface.Builder ledge = Surface.builder(30, 20);
    for (int y = 0; y < 20; y++) {
      ledge.barEntry(24, y, Side.RIGHT);
    }
    bake(open(30, 20), ledge);
    expect(29, 0, 5, 29, 5);
    expect(Double.POSITIVE_INFINITY, 29, 5, 0, 5);
    expect(Double.POSITIVE_INFINITY, 25, 5, 24, 5);
  }

  /** The two are neighbours, so a search of what is close finds the dear step. */
  @Test
  void closeCellsAreJoinedBestByAFarLink() {
    Surface.Builder surface = costs(200, 1, (x, y) -> x == 1 ? 1000 * ONE : ONE);
    surface.link(new Link(0, 0, 199, 0, 1));
    bake(open(200, 1), surface);
    expect(197.01, 0, 0, 2, 0);
    assertEquals("[(0, 0), (199, 0), (2, 0)]", path.toString());
    assertTrue(path.isLink(0));
  }

  @Test
  void aLinkBesideAStepOfTheSameOrAnotherCost() {
    for (int cost : new int[] {ONE - 1, ONE, ONE + 1}) {
      bake(open(20, 1), Surface.builder(20, 1).link(new Link(9, 0, 10, 0, cost)));
      expect(18 + Math.min(cost, ONE) / 100.0, 0, 0, 19, 0);
    }
  }

  @Test
  void hundredsOfLinksAtOneCell() {
    Surface.Builder star = Surface.builder(40, 40);
    for (int cell = 1; cell < 1600; cell += 5) {
      star.link(new Link(0, 0, cell % 40, cell / 40, 3 * ONE));
      star.link(new Link(cell % 40, cell / 40, 0, 0, 2 * ONE + cell));
    }
    checkMany(open(40, 40), star);
  }

  @Test
  void theLeastAndGreatestCostsOnOneMap() {
    Random random = new Random(1);
    int[] kinds = {1, 2, 99_999, Limits.MAX_CELL_COST};
    Surface.Builder surface = costs(48, 48, (x, y) -> kinds[random.nextInt(kinds.length)]);
    checkMany(open(48, 48), surface.link(new Link(0, 0, 47, 47, Limits.MAX_LINK_COST)));
  }

  /** The counts of both kinds of step then need all the bits that they can have. */
  @Test
  void aDearMazeWithOneCheapCell() {
    Grid maze = Maps.maze(71, 71, 2, new Random(2));
    checkMany(maze, costs(71, 71, (x, y) -> x + y < 4 ? 1 : Limits.MAX_CELL_COST));
  }

  /** With a diagonal of 1 or 2, a pair of cells has more cheapest paths than ever. */
  @Test
  void openGroundFullOfTies() {
    for (int diagonal : new int[] {10_000, 20_000}) {
      checkMany(open(56, 56), Surface.builder(56, 56).diagonal(diagonal));
    }
  }

  @Test
  void theLongestStrip() {
    int length = Limits.MAX_SIDE;
    bake(open(length, 1), costs(length, 1, (x, y) -> Limits.MAX_CELL_COST));
    expect(1000.0 * (length - 1), 0, 0, length - 1, 0);
    bake(open(1, length), costs(1, length, (x, y) -> 1));
    expect(0.01 * (length - 1), 0, length - 1, 0, 0);
  }

  private static Grid open(int width, int height) {
    return Grid.of(width, height, (x, y) -> true);
  }

  private static Surface.Builder costs(int width, int height, IntBinaryOperator cost) {
    Surface.Builder builder = Surface.builder(width, height);
    for (int cell = 0; cell < width * height; cell++) {
      builder.cost(cell % width, cell / width, cost.applyAsInt(cell % width, cell / width));
    }
    return builder;
  }

  private Layout bake(Grid grid, Surface.Builder surface) {
    Layout layout = Layout.of(grid, surface.build());
    reference = new CostReference(layout, movement, 1);
    finders = Baked.finders(Baked.open(Baked.bytes(layout, movement, 1)));
    assertEquals(2, finders.size());
    return layout;
  }

  private void expect(double cost, int x, int y, int goalX, int goalY) {
    for (PathFinder finder : finders) {
      reference.checkFind(finder, new Query(x, y, goalX, goalY), path);
      assertEquals(cost, finder.distance(x, y, goalX, goalY), 1e-9);
    }
  }

  private void checkMany(Grid grid, Surface.Builder surface) {
    int found = 0;
    for (Query query : new Landscape(bake(grid, surface), 3).queries(12)) {
      for (PathFinder finder : finders) {
        found += reference.checkFind(finder, query, path) == PathStatus.FOUND ? 1 : 0;
      }
    }
    assertTrue(found > 100, found + " found");
  }
}
