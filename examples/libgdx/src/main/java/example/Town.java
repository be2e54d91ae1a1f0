package example;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.math.GridPoint2;
import dev.navbake.DistanceField;
import dev.navbake.Door;
import dev.navbake.LiveMap;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.Walker;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;

/** The game's state and all of its pathfinding. Places are in the level's pixels, with y upward. */
final class Town {
  /** Pixels a second, on grass. */
  static final double SPEED = 60;

  /** The cost that the unit could spend in one turn. */
  static final double RANGE = 6;

  final NavMap map = load("nav/town.nav");
  final LiveMap live = map.newLiveMap();
  final PathFinder finder = live.newFinder();
  final Walker unit = new Walker(finder);
  final Door gate = map.doors().get(0);

  /** The cells on which the player has built. */
  final Set<GridPoint2> walls = new HashSet<>();

  private final DistanceField range = new DistanceField();

  Town(TiledMap level) {
    MapProperties start = level.getLayers().get("Things").getObjects().get("start").getProperties();
    unit.placeAt(start.get("x", Float.class), start.get("y", Float.class));
  }

  /** Moves the unit for a frame. It finds another way by itself when a wall bars its own. */
  void update(float seconds) {
    double cost = map.cost(unitColumn(), unitRow());
    unit.advance(SPEED / cost * seconds);
  }

  /** Where the unit can go this turn, and at what cost. */
  DistanceField range() {
    finder.floodFrom(unitColumn(), unitRow(), RANGE, range);
    return range;
  }

  /** Opens or shuts the gate, or places or removes a wall, but never on top of the unit. */
  void build(double x, double y) {
    GridPoint2 cell = new GridPoint2(map.cellX(x, y), map.cellY(x, y));
    if (!map.isWalkable(cell.x, cell.y) || (cell.x == unitColumn() && cell.y == unitRow())) {
      return;
    }
    if (cell.x == gate.x(0) && cell.y == gate.y(0)) {
      live.setDoorOpen(gate, !isGateOpen());
    } else if (walls.remove(cell)) {
      live.setWalkable(cell.x, cell.y, true);
    } else {
      walls.add(cell);
      live.setWalkable(cell.x, cell.y, false);
    }
  }

  boolean isGateOpen() {
    return live.isWalkable(gate.x(0), gate.y(0));
  }

  int unitColumn() {
    return map.cellX(unit.x(), unit.y());
  }

  int unitRow() {
    return map.cellY(unit.x(), unit.y());
  }

  private static NavMap load(String name) {
    try (InputStream in = Gdx.files.internal(name).read()) {
      return NavMap.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
