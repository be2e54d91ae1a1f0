package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** How {@code path} and {@code render} find their path. */
final class RouteOptions {
  @Option(
      names = "--engine",
      paramLabel = "ID",
      description = "The engine that searches (default: the file's fastest).")
  private String engine;

  @Option(
      names = "--approach",
      description =
          "If the goal is blocked, cut off or off the map, go as near as the unit can, the cheapest way.")
  private boolean approach;

  @Option(
      names = "--nearest",
      description = "If the goal is blocked or cut off, go to the reachable cell nearest to it.")
  private boolean nearest;

  @Option(
      names = "--closed",
      paramLabel = "X,Y",
      converter = CellArguments.class,
      description = "Take this cell as blocked, like a shut door. Repeatable.")
  private List<Cell> closed = new ArrayList<>();

  @Option(
      names = "--opened",
      paramLabel = "X,Y",
      converter = CellArguments.class,
      description = "Take this cell as open, even if it was baked as a wall. Repeatable.")
  private List<Cell> opened = new ArrayList<>();

  @Option(names = "--straighten", description = "Take a path of the same cost with fewer turns.")
  private boolean straighten;

  @Option(names = "--smooth", description = "Drop the points that line of sight makes needless.")
  private boolean smooth;

  /** Whether an option was given that means nothing without a start and a goal. */
  boolean needsEnds() {
    return engine != null || approach || nearest || straighten || smooth;
  }

  boolean smooths() {
    return smooth;
  }

  List<Cell> closed() {
    return closed;
  }

  List<Cell> opened() {
    return opened;
  }

  /** The engine that was named, for a level that is yet to be baked. */
  Set<Engine> enginesToBake() throws InputException {
    return engine == null ? Set.of() : EngineChoice.toBake(engine);
  }

  void checkEdits(MapFile file) throws InputException {
    for (Cell cell : closed) {
      file.requireOnMap(cell, "the closed cell");
    }
    for (Cell cell : opened) {
      file.requireOnMap(cell, "the opened cell");
      if (closed.contains(cell)) {
        throw new InputException(cell + " is both --closed and --opened; give one of the two");
      }
    }
  }

  Route find(MapFile file, Query query, boolean everyCell) throws InputException {
    if (approach && nearest) {
      throw new InputException("--approach and --nearest each choose where to stop; give one");
    }
    file.requireOnMap(query.start(), "the start");
    if (!approach) {
      file.requireOnMap(query.goal(), "the goal");
    }
    checkEdits(file);
    Engine chosen =
        EngineChoice.one(engine == null ? EngineChoice.AUTO : engine, file.map(), file.path());
    try {
      return search(newFinder(file, chosen), query, everyCell, file.sections().terrain.isPlain);
    } catch (IllegalStateException e) {
      throw NavFiles.falseData(file.path(), e);
    }
  }

  private PathFinder newFinder(MapFile file, Engine chosen) throws InputException {
    if (closed.isEmpty() && opened.isEmpty()) {
      return file.map().newFinder(chosen);
    }
    LiveMap live = file.map().newLiveMap();
    for (Cell cell : opened) {
      try {
        live.setWalkable(cell.x(), cell.y(), true);
      } catch (IllegalStateException cannotDig) {
        throw new InputException(file.path() + ": " + cannotDig.getMessage(), cannotDig);
      }
    }
    closed.forEach(cell -> live.setWalkable(cell.x(), cell.y(), false));
    return live.newFinder(chosen);
  }

  private Route search(PathFinder finder, Query query, boolean everyCell, boolean isPlain) {
    GridPath path = new GridPath();
    PathStatus status;
    if (approach) {
      status = finder.approach(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
    } else if (nearest) {
      status =
          finder.findNearest(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
    } else {
      status = finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
    }
    int expanded = finder.nodesExpanded();
    if (straighten) {
      finder.straighten(path);
    }
    if (smooth) {
      finder.smooth(path);
    }
    if (everyCell) {
      path.expandToCells();
    }
    return new Route(query, finder.engine(), Answer.of(status, path), expanded, isPlain);
  }
}
