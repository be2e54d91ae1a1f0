package dev.navbake.internal.bake.cli;

import dev.navbake.ClosedCells;
import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** How {@code path} and {@code render} find their path. */
final class RouteOptions {
  @Option(
      names = "--engine",
      paramLabel = "ID",
      description = "The engine that searches (default: the file's fastest).")
  private String engine;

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

  @Option(names = "--smooth", description = "Drop the points that line of sight makes needless.")
  private boolean smooth;

  /** Whether an option was given that means nothing without a start and a goal. */
  boolean needsEnds() {
    return engine != null || nearest || smooth;
  }

  boolean smooths() {
    return smooth;
  }

  List<Cell> closed(NavMap map, Path file) throws InputException {
    for (Cell cell : closed) {
      CellArguments.requireOnMap(cell, "the closed cell", map, file);
    }
    return closed;
  }

  Route find(NavMap map, Path file, Query query, boolean everyCell) throws InputException {
    CellArguments.requireOnMap(query.start(), "the start", map, file);
    CellArguments.requireOnMap(query.goal(), "the goal", map, file);
    Engine chosen =
        engine == null ? EngineChoice.fastest(map) : EngineChoice.one(engine, map, file);
    try {
      return search(newFinder(map, file, chosen), query, everyCell);
    } catch (IllegalStateException e) {
      throw NavFiles.falseData(file, e);
    }
  }

  private PathFinder newFinder(NavMap map, Path file, Engine chosen) throws InputException {
    PathFinder finder = map.newFinder(chosen);
    if (!closed.isEmpty()) {
      ClosedCells cells = map.newClosedCells();
      closed(map, file).forEach(cell -> cells.close(cell.x(), cell.y()));
      finder.setClosedCells(cells);
    }
    return finder;
  }

  private Route search(PathFinder finder, Query query, boolean everyCell) {
    GridPath path = new GridPath();
    PathStatus status =
        nearest
            ? finder.findNearest(query.startX(), query.startY(), query.goalX(), query.goalY(), path)
            : finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
    if (smooth) {
      finder.smooth(path);
    }
    if (everyCell) {
      path.expandToCells();
    }
    return new Route(query, finder.engine(), Answer.of(status, path), finder.nodesExpanded());
  }
}
