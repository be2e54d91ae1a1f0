package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.DistanceField;
import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.tools.check.BakedSurface;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.bake.tools.check.Referee;
import dev.navbake.internal.format.FormatException;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Sources;
import java.io.File;
import java.io.IOException;

/** Makes the {@link Call} of a workload. A JVM has only one, so the JIT inlines it. */
final class Caller {
  /** Returns something of the result, so that the compiler cannot drop the work. */
  @FunctionalInterface
  private interface Task {
    long run(int startX, int startY, int goalX, int goalY);
  }

  final PathFinder finder;

  private final GridPath path = new GridPath();
  private final Task task;

  /** Null if the map is as it was baked. */
  private final LiveMap live;

  private final Cell[][] buildings;
  private int nextBuilding;

  Caller(File file, NavMap map, Engine engine, Workload workload) throws IOException {
    live = workload.closed().isEmpty() ? null : Obstacles.close(map, workload.closed());
    finder = live == null ? map.newFinder(engine) : live.newFinder(engine);
    buildings =
        workload.buildings().stream()
            .map(cells -> cells.toArray(Cell[]::new))
            .toArray(Cell[][]::new);
    task =
        switch (workload.call()) {
          case FIND -> this::find;
          case CELLS -> this::findCells;
          case DISTANCE -> (x, y, toX, toY) -> (long) finder.distance(x, y, toX, toY);
          case NEAREST -> (x, y, toX, toY) -> points(finder.findNearest(x, y, toX, toY, path));
          case APPROACH -> (x, y, toX, toY) -> points(finder.approach(x, y, toX, toY, path));
          case STRAIGHTEN -> this::findStraight;
          case FIELD -> flooding(new DistanceField());
          case REFERENCE -> floodingByReference(file, map);
          case REBUILD -> this::rebuild;
          case MAP_OF -> making(QuerySets.gridOf(map), map.movement());
        };
  }

  /** Runs the query whose ends begin at {@code at}. */
  long ask(int[] ends, int at) {
    return task.run(ends[at], ends[at + 1], ends[at + 2], ends[at + 3]);
  }

  private long points(PathStatus status) {
    return status == PathStatus.START_BLOCKED ? 0 : path.size();
  }

  private long find(int startX, int startY, int goalX, int goalY) {
    finder.find(startX, startY, goalX, goalY, path);
    return path.size();
  }

  private long findCells(int startX, int startY, int goalX, int goalY) {
    finder.find(startX, startY, goalX, goalY, path);
    path.expandToCells();
    return path.size();
  }

  private long findStraight(int startX, int startY, int goalX, int goalY) {
    finder.find(startX, startY, goalX, goalY, path);
    finder.straighten(path);
    return path.size();
  }

  private Task flooding(DistanceField field) {
    return (x, y, toX, toY) -> {
      finder.floodFrom(x, y, Double.POSITIVE_INFINITY, field);
      return (long) field.cost(toX, toY);
    };
  }

  private static Task floodingByReference(File file, NavMap map) throws IOException {
    Surface surface;
    try {
      surface = BakedSurface.of(NavFile.open(Sources.map(file), false));
    } catch (FormatException e) {
      throw new IOException(e.getMessage(), e);
    }
    Referee referee = Referee.of(map, QuerySets.gridOf(map), surface);
    return (x, y, toX, toY) -> {
      referee.startAt(new Cell(x, y));
      referee.finish();
      return (long) referee.cost(new Query(x, y, toX, toY));
    };
  }

  private long rebuild(int startX, int startY, int goalX, int goalY) {
    Cell[] building = buildings[nextBuilding];
    nextBuilding = (nextBuilding + 1) % buildings.length;
    long connected = 0;
    for (int edit = 0; edit < 2; edit++) {
      for (Cell cell : building) {
        live.setWalkable(cell.x(), cell.y(), edit == 0);
      }
      connected += live.isConnected(startX, startY, goalX, goalY) ? 1 : 0;
    }
    return connected;
  }

  private static Task making(Grid grid, Movement movement) {
    NavMap.Walkable cells = grid::isOpen;
    return (x, y, toX, toY) ->
        NavMap.of(grid.width(), grid.height(), movement, cells).isConnected(x, y, toX, toY) ? 1 : 0;
  }
}
