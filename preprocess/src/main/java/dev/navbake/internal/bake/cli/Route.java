package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import java.util.List;

/** A query of the command line with its answer. {@code isPlain} tells of the map. */
record Route(Query query, Engine engine, Answer answer, int nodesExpanded, boolean isPlain) {
  boolean hasPath() {
    return !answer.points().isEmpty();
  }

  int exitStatus() {
    return hasPath() ? Main.DONE : Main.FAILED;
  }

  /** The query that was searched, whose goal is always where the path ends. */
  Query searched() {
    List<Cell> points = answer.points();
    return hasPath() ? Query.of(query.start(), points.get(points.size() - 1)) : query;
  }

  /** Why there is no path, and what to do about it. */
  String whyNoPath() {
    if (answer.status() == PathStatus.START_BLOCKED) {
      return "the start " + query.start() + " is blocked";
    }
    String problem;
    if (answer.status() == PathStatus.GOAL_BLOCKED) {
      problem = "the goal " + query.goal() + " is blocked";
    } else if (isPlain) {
      problem = "no path joins " + query.start() + " and " + query.goal();
    } else {
      problem = "no path leads from " + query.start() + " to " + query.goal();
    }
    return problem + "; --approach goes as near as it can";
  }
}
