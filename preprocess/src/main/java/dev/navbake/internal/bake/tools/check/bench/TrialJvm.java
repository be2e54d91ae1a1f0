package dev.navbake.internal.bake.tools.check.bench;

import static dev.navbake.internal.bake.tools.check.bench.Workload.ENDS;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;

/**
 * The main class of the JVM in which one trial runs. A game uses one engine on one kind of buffer;
 * with more in a JVM, the calls that they share are compiled for all and are slower for each.
 */
final class TrialJvm {
  /** What is timed. */
  enum Kind {
    WARM,
    COLD_CACHES,
    NEW_JVM
  }

  private static final int COLD_QUERIES = 100;

  private TrialJvm() {}

  /** The arguments are the file, engine, budget and kind; the workload is on standard input. */
  public static void main(String[] args) throws IOException {
    Workload workload = Workload.read(new DataInputStream(new BufferedInputStream(System.in)));
    File file = new File(args[0]);
    Engine engine = Engine.fromId(args[1]);
    long budgetNanos = Long.parseLong(args[2]);
    double[] figures =
        switch (Kind.valueOf(args[3])) {
          case NEW_JVM -> timeCold(file, engine, workload.sample(COLD_QUERIES)).figures();
          case WARM -> new WarmTrial(file, engine, workload, budgetNanos).run().figures();
          case COLD_CACHES ->
              new WarmTrial(file, engine, workload, budgetNanos).runWithColdCaches().figures();
        };
    Trials.report(figures);
  }

  private static ColdTiming timeCold(File file, Engine engine, int[] ends) throws IOException {
    long begin = System.nanoTime();
    NavMap map = NavMap.open(file);
    long opened = System.nanoTime();
    PathFinder finder = map.newFinder(engine);
    GridPath path = new GridPath();
    long ready = System.nanoTime();
    long first = 0;
    for (int at = 0; at < ends.length; at += ENDS) {
      finder.find(ends[at], ends[at + 1], ends[at + 2], ends[at + 3], path);
      first = at == 0 ? System.nanoTime() : first;
    }
    long done = System.nanoTime();
    return new ColdTiming(
        ends.length / ENDS,
        (double) (opened - begin),
        (double) (ready - opened),
        (double) (first - ready),
        (double) (done - ready));
  }
}
