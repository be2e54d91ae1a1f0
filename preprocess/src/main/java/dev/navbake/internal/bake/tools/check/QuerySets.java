package dev.navbake.internal.bake.tools.check;

import dev.navbake.Door;
import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.Scenarios;
import dev.navbake.internal.bake.level.scenario.Replay;
import dev.navbake.internal.bake.level.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the queries of verify and bench come from. */
public final class QuerySets {
  private static final int GOALS_PER_START = 100;
  private static final int LEAST_STARTS = 100;

  private QuerySets() {}

  /** The cells that a file calls walkable. */
  public static Grid gridOf(NavMap map) {
    return Grid.of(map.width(), map.height(), map::isWalkable);
  }

  /**
   * Whether every engine could serve the map. Its {@link BakedSurface} may be plain even if not.
   */
  public static boolean isPlain(NavMap map) {
    return map.engines().contains(Engine.JPS);
  }

  public static List<Cell> cellsOf(Door door) {
    return IntStream.range(0, door.cellCount())
        .mapToObj(index -> new Cell(door.x(index), door.y(index)))
        .toList();
  }

  /** Reads a scenario file, and refuses one that was made for another map. */
  public static List<Scenario> scenario(Path file, NavMap map) throws IOException {
    List<Scenario> scenarios = Scenarios.read(file);
    for (Scenario query : scenarios) {
      String problem;
      if (query.width() != 0 && (query.width() != map.width() || query.height() != map.height())) {
        problem = "the query is for a map of " + query.width() + " x " + query.height();
      } else if (Math.max(query.startX(), query.goalX()) >= map.width()
          || Math.max(query.startY(), query.goalY()) >= map.height()) {
        problem = "the query " + queryOf(query) + " needs a larger map";
      } else {
        continue;
      }
      String size = ", but the baked map is " + map.width() + " x " + map.height();
      throw new InputException(
          file + ": line " + query.line() + ": " + problem + size + "; give that map's scenario");
    }
    return scenarios;
  }

  /** The map on which a dynamic scenario starts, under the rule that its lengths assume. */
  public static NavMap mapOf(Replay replay) {
    return NavMap.of(replay.width(), replay.height(), Movement.NO_CORNER_CUTTING, (x, y) -> true);
  }

  public static Query queryOf(Scenario scenario) {
    return new Query(scenario.startX(), scenario.startY(), scenario.goalX(), scenario.goalY());
  }

  /** Random pairs, joined or not. They share starts, since each start costs a Dijkstra run. */
  public static List<Query> withSharedStarts(Grid grid, int count, long seed) {
    RandomCells cells = RandomCells.ends(grid, seed);
    int starts = Math.max(Math.min(count, LEAST_STARTS), count / GOALS_PER_START);
    List<Query> queries = new ArrayList<>(count);
    for (long group = 1; group <= starts; group++) {
      Cell start = cells.next();
      while (queries.size() < group * count / starts) {
        queries.add(Query.of(start, cells.next()));
      }
    }
    return queries;
  }

  public static List<Query> connected(NavMap map, int count, long seed) {
    return Stream.generate(new ConnectedPairs(map, seed)::next).limit(count).toList();
  }
}
