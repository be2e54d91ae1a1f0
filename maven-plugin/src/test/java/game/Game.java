package game;

import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.Walker;
import java.io.IOException;
import java.io.InputStream;

/** The small game that the integration tests build and ship. */
public final class Game {
  private Game() {}

  public static void main(String[] args) throws IOException {
    NavMap map;
    try (InputStream in = Game.class.getResourceAsStream("/nav/hall.nav")) {
      map = NavMap.read(in);
    }
    GridPath path = new GridPath();
    PathStatus status = map.newFinder().find(0, 0, 0, 2, path);
    System.out.println(status + " " + path.length());

    LiveMap live = map.newLiveMap();
    live.setWalkable(1, 1, true);
    live.setCost(1, 1, 2.5);
    PathFinder finder = live.newFinder();
    System.out.println("through the breach " + finder.distance(0, 0, 0, 2));

    Walker unit = new Walker(finder);
    unit.goTo(-9, 2.5);
    unit.advance(100);
    System.out.println("walked to " + unit.x() + "," + unit.y());
  }
}
