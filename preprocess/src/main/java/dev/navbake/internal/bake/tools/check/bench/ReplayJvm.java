package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.level.Scenarios;
import dev.navbake.internal.bake.level.scenario.Replay;
import dev.navbake.internal.bake.level.scenario.Scenario;
import dev.navbake.internal.bake.tools.check.QuerySets;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** The main class of the JVM in which a dynamic scenario is timed; see {@link TrialJvm}. */
final class ReplayJvm {
  private final GridPath path = new GridPath();
  private final Replay replay;
  private final LiveMap live;
  private final PathFinder finder;
  private final boolean everyCell;

  private ReplayJvm(NavMap map, Engine engine, Replay replay, boolean everyCell) {
    this.replay = replay;
    this.everyCell = everyCell;
    live = map.newLiveMap();
    finder = live.newFinder(engine);
  }

  /**
   * The arguments are the file, engine, budget, scenario and whether to return every cell. The file
   * is the scenario itself if there is no baked one.
   */
  public static void main(String[] args) throws IOException {
    Replay replay = Scenarios.readReplay(Path.of(args[3])).orElseThrow();
    NavMap map = args[0].equals(args[3]) ? QuerySets.mapOf(replay) : NavMap.open(new File(args[0]));
    ReplayJvm trial =
        new ReplayJvm(map, Engine.fromId(args[1]), replay, Boolean.parseBoolean(args[4]));
    long end = System.nanoTime() + Long.parseLong(args[2]);
    ReplayTiming best = trial.pass();
    do {
      ReplayTiming next = trial.pass();
      best = next.nanos() < best.nanos() ? next : best;
    } while (System.nanoTime() - end < 0);
    Trials.report(best.figures());
  }

  private ReplayTiming pass() {
    Replay.Cells cells = live::setWalkable;
    live.reset();
    replay.openAll(cells);
    long editNanos = 0;
    long expanded = 0;
    long begin = System.nanoTime();
    for (Replay.Round round : replay.rounds()) {
      long before = System.nanoTime();
      for (Replay.Stamp stamp : round.stamps()) {
        stamp.writeTo(cells);
      }
      editNanos += System.nanoTime() - before;
      for (Scenario query : round.queries()) {
        finder.find(query.startX(), query.startY(), query.goalX(), query.goalY(), path);
        if (everyCell) {
          path.expandToCells();
        }
        expanded += finder.nodesExpanded();
      }
    }
    long nanos = System.nanoTime() - begin;
    return new ReplayTiming(
        (double) nanos, (double) editNanos, (double) expanded / replay.queryCount());
  }
}
