package example;

import static com.badlogic.gdx.Input.Buttons.LEFT;
import static com.badlogic.gdx.Input.Buttons.RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.math.GridPoint2;
import dev.navbake.DistanceField;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Plays the game through its controls, and judges by the level as libGDX reads it. */
class TownTest {
  private static final int TILE = 16;
  private static final GridPoint2 START = new GridPoint2(2, 9);
  private static final GridPoint2 GATE = new GridPoint2(27, 14);
  private static final GridPoint2 YARD = new GridPoint2(31, 14);
  private static final GridPoint2 BRIDGE = new GridPoint2(17, 17);

  private static TiledMap level;

  private final Town town = new Town(level);
  private final Controls controls = new Controls(town, UnaryOperator.identity());

  @BeforeAll
  static void start() {
    Gdx.app = new HeadlessApplication(new ApplicationAdapter() {});
    // The loader makes textures, which nothing here draws.
    Gdx.gl =
        (GL20)
            Proxy.newProxyInstance(
                GL20.class.getClassLoader(),
                new Class<?>[] {GL20.class},
                (proxy, method, arguments) -> method.getReturnType() == int.class ? 0 : null);
    level = new TmxMapLoader().load("levels/town.tmx");
  }

  @AfterAll
  static void stop() {
    Gdx.app.exit();
  }

  @Test
  void theBakeHasTheWallsAndCostsThatLibgdxShows() {
    for (int y = 0; y < town.map.height(); y++) {
      for (int x = 0; x < town.map.width(); x++) {
        GridPoint2 cell = new GridPoint2(x, y);
        assertEquals(!isSolid(cell), town.map.isWalkable(x, y), cell.toString());
        if (!isSolid(cell)) {
          assertEquals(cost(cell), town.map.cost(x, y), cell.toString());
        }
      }
    }
    assertEquals(START, unitCell());
  }

  @Test
  void theUnitGoesRoundTheSwampByTheRoad() {
    click(LEFT, YARD);
    Set<GridPoint2> trodden = walk();
    assertEquals(YARD, unitCell());
    assertTrue(trodden.contains(BRIDGE) && trodden.contains(GATE), trodden.toString());
    assertEquals(
        Set.of(0.5, 1.0), trodden.stream().map(TownTest::cost).collect(Collectors.toSet()));
  }

  @Test
  void aWallPlacedOnItsWayTurnsItAside() {
    click(LEFT, YARD);
    town.update(0.5f);
    click(RIGHT, BRIDGE);
    assertFalse(walk().contains(BRIDGE));
    assertEquals(YARD, unitCell());

    click(RIGHT, BRIDGE);
    click(LEFT, START);
    assertTrue(walk().contains(BRIDGE));
  }

  @Test
  void aShutGateKeepsItOutUntilItOpens() {
    click(RIGHT, GATE);
    click(LEFT, YARD);
    assertFalse(walk().contains(GATE));
    assertTrue(town.unit.isStuck());

    click(RIGHT, GATE);
    click(LEFT, YARD);
    walk();
    assertEquals(YARD, unitCell());
  }

  @Test
  void aClickOffTheMapLeadsToItsEdge() {
    click(LEFT, new GridPoint2(-5, 7));
    walk();
    assertEquals(new GridPoint2(0, 7), unitCell());
  }

  @Test
  void nothingIsBuiltOnTheUnitOnAWallOrOffTheMap() {
    click(RIGHT, START);
    click(RIGHT, new GridPoint2(0, 0));
    click(RIGHT, new GridPoint2(-1, 99));
    assertEquals(Set.of(), town.walls);
  }

  @Test
  void theRangeReachesFurtherByRoadAndFollowsWalls() {
    controls.keyDown(Input.Keys.SPACE);
    assertTrue(controls.showsRange());
    DistanceField range = town.range();
    assertEquals(2, range.cost(6, 9), 1e-6);
    assertEquals(3, range.cost(2, 6), 1e-6);
    assertEquals(Double.POSITIVE_INFINITY, range.cost(11, 9));
    click(RIGHT, new GridPoint2(4, 9));
    assertTrue(town.range().cost(6, 9) > 3);
  }

  private void click(int button, GridPoint2 cell) {
    controls.touchDown(cell.x * TILE + 3, cell.y * TILE + 11, 0, button);
  }

  /** Plays until the unit stops, and returns the cells that it was seen on. */
  private Set<GridPoint2> walk() {
    Set<GridPoint2> trodden = new HashSet<>();
    for (int frame = 0; town.unit.isMoving(); frame++) {
      assertTrue(frame < 10_000, "the unit never stops");
      town.update(1 / 60f);
      assertFalse(isSolid(unitCell()), unitCell().toString());
      trodden.add(unitCell());
    }
    return trodden;
  }

  private GridPoint2 unitCell() {
    return new GridPoint2((int) (town.unit.x() / TILE), (int) (town.unit.y() / TILE));
  }

  private static boolean isSolid(GridPoint2 cell) {
    return tile("Walls", cell) != null
        || tile("Ground", cell).getTile().getProperties().containsKey("solid");
  }

  private static double cost(GridPoint2 cell) {
    return tile("Ground", cell).getTile().getProperties().get("cost", 1f, Float.class);
  }

  private static TiledMapTileLayer.Cell tile(String layer, GridPoint2 cell) {
    return ((TiledMapTileLayer) level.getLayers().get(layer)).getCell(cell.x, cell.y);
  }
}
