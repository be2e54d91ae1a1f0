package dev.navbake.internal.bake.tools.check.bench;

import static dev.navbake.internal.bake.tools.check.bench.Workload.ENDS;

import com.sun.management.ThreadMXBean;
import dev.navbake.ClosedCells;
import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.tools.check.Cell;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** Warms one finder up and times it. */
final class WarmTrial {
  /** Even the slowest engine is timed on this many queries. */
  private static final int LEAST_SAMPLE = 50;

  /** A pass goes round a short list until it is this long, so that the clock costs nothing. */
  private static final int LEAST_PASS_NANOS = 100_000;

  private static final int MOST_SINGLE_PASSES = 5;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final GridPath path = new GridPath();
  private final PathFinder finder;
  private final Workload workload;
  private final Workload.Call call;
  private final long budgetNanos;

  /** Takes every result, so that the compiler cannot drop a query. */
  long sink;

  WarmTrial(NavMap map, Engine engine, Workload workload, long budgetNanos) {
    this.workload = workload;
    this.budgetNanos = budgetNanos;
    call = workload.call();
    finder = map.newFinder(engine);
    if (!workload.closed().isEmpty()) {
      ClosedCells closed = map.newClosedCells();
      for (Cell cell : workload.closed()) {
        closed.close(cell.x(), cell.y());
      }
      finder.setClosedCells(closed);
    }
  }

  Timing run() {
    // The first round runs mostly uncompiled, and would make the sample needlessly small.
    warmUp();
    double roughNanos = warmUp();
    // A* is there only to be compared with, and would otherwise take most of the time.
    long longestPass = finder.engine() == Engine.ASTAR ? budgetNanos / 2 : 2 * budgetNanos;
    int[] ends = workload.sample(Math.max(LEAST_SAMPLE, (long) (longestPass / roughNanos)));
    int count = ends.length / ENDS;
    // This pass also grows the finder and the path to the largest query.
    double expanded = 0;
    for (int at = 0; at < ends.length; at += ENDS) {
      sink += ask(ends, at);
      expanded += finder.nodesExpanded();
    }
    int laps = (int) Math.ceil(LEAST_PASS_NANOS / (roughNanos * count));
    double nanos = Double.MAX_VALUE;
    double bytes = Double.MAX_VALUE;
    // The budget is of processor time, so that a busy machine does not cut the JIT's work short.
    long begin = threads.getCurrentThreadCpuTime();
    do {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      nanos = Math.min(nanos, (double) timePass(ends, laps) / laps);
      bytes =
          Math.min(bytes, (double) (threads.getCurrentThreadAllocatedBytes() - allocated) / laps);
    } while (threads.getCurrentThreadCpuTime() - begin < budgetNanos);
    long[] singles = timeSingly(ends);
    return new Timing(
        count,
        nanos / count,
        (double) singles[count / 2],
        (double) singles[(int) Math.ceil(0.99 * count) - 1],
        expanded / count,
        bytes / count);
  }

  /** Returns about how long a query takes. */
  private double warmUp() {
    int[] ends = workload.sample(Long.MAX_VALUE);
    long asked = 0;
    long begin = System.nanoTime();
    long elapsed;
    do {
      sink += ask(ends, (int) (ENDS * asked++ % ends.length));
      elapsed = System.nanoTime() - begin;
    } while (elapsed < budgetNanos / 4);
    return Math.max(1, (double) elapsed / asked);
  }

  private long timePass(int[] ends, int laps) {
    long results = 0;
    long begin = System.nanoTime();
    for (int lap = 0; lap < laps; lap++) {
      for (int at = 0; at < ends.length; at += ENDS) {
        results += ask(ends, at);
      }
    }
    long elapsed = System.nanoTime() - begin;
    sink += results;
    return elapsed;
  }

  /** Each query's best time of a few passes, less the clock's cost measured alike; sorted. */
  private long[] timeSingly(int[] ends) {
    long[] times = new long[ends.length / ENDS];
    Arrays.fill(times, Long.MAX_VALUE);
    long[] clocks = times.clone();
    long begin = System.nanoTime();
    int passes = 0;
    do {
      for (int query = 0; query < times.length; query++) {
        long idle = System.nanoTime();
        long before = System.nanoTime();
        sink += ask(ends, ENDS * query);
        times[query] = Math.min(times[query], System.nanoTime() - before);
        clocks[query] = Math.min(clocks[query], before - idle);
      }
    } while (++passes < MOST_SINGLE_PASSES && System.nanoTime() - begin < budgetNanos / 3);
    Arrays.sort(clocks);
    Arrays.setAll(times, query -> Math.max(0, times[query] - clocks[clocks.length / 2]));
    Arrays.sort(times);
    return times;
  }

  private long ask(int[] ends, int at) {
    if (call == Workload.Call.DISTANCE) {
      return (long) finder.distance(ends[at], ends[at + 1], ends[at + 2], ends[at + 3]);
    }
    if (call == Workload.Call.NEAREST) {
      finder.findNearest(ends[at], ends[at + 1], ends[at + 2], ends[at + 3], path);
    } else {
      finder.find(ends[at], ends[at + 1], ends[at + 2], ends[at + 3], path);
    }
    return path.size();
  }
}
