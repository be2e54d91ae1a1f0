package game;

import dev.navbake.GridPath;
import dev.navbake.NavMap;
import dev.navbake.PathStatus;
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
  }
}
