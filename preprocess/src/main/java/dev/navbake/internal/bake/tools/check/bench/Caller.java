package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.ClosedCells;
import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.tools.check.Cell;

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

  Caller(NavMap map, Engine engine, Workload workload) {
    finder = map.newFinder(engine);
    if (!workload.closed().isEmpty()) {
      ClosedCells closed = map.newClosedCells();
      for (Cell cell : workload.closed()) {
        closed.close(cell.x(), cell.y());
      }
      finder.setClosedCells(closed);
    }
    task =
        switch (workload.call()) {
          case FIND -> this::find;
          case CELLS -> this::findCells;
          case DISTANCE -> (x, y, toX, toY) -> (long) finder.distance(x, y, toX, toY);
          case NEAREST -> (x, y, toX, toY) -> finder.findNearest(x, y, toX, toY, path).ordinal();
        };
  }

  /** Runs the query whose ends begin at {@code at}. */
  long ask(int[] ends, int at) {
    return task.run(ends[at], ends[at + 1], ends[at + 2], ends[at + 3]);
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
}
