package dev.navbake.internal.bake.tools.check.bench;

import static dev.navbake.internal.bake.tools.check.bench.Workload.ENDS;

import com.sun.management.ThreadMXBean;
import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.tools.check.ConnectedPairs;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.OptionalLong;

/** Warms one finder up and times it. */
final class WarmTrial {
  /** Even the slowest engine is timed on this many queries. */
  private static final int LEAST_SAMPLE = 50;

  /** A pass goes round a short list until it is this long, so that the clock costs nothing. */
  private static final int LEAST_PASS_NANOS = 100_000;

  private static final int MOST_SINGLE_PASSES = 5;

  /** As many paths as a game may ask for in a frame. */
  private static final int BURST = 5;

  private static final int LEAST_BURSTS = 11;
  private static final int MOST_BURSTS = 201;

  /** 64 MiB, which is more than one core can keep in the caches of most processors. */
  private static final int SWEPT_LONGS = 8 << 20;

  private static final int LONGS_OF_CACHE_LINE = 8;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final Caller caller;
  private final Workload workload;
  private final long budgetNanos;

  /** Null unless the pairs are fresh. */
  private final ConnectedPairs pairs;

  /** Takes every result, so that the compiler cannot drop a query. */
  long sink;

  WarmTrial(File file, Engine engine, Workload workload, long budgetNanos) throws IOException {
    NavMap map = NavMap.open(file);
    this.workload = workload;
    this.budgetNanos = budgetNanos;
    caller = new Caller(file, map, engine, workload);
    // With the seed itself, the first pass would be over the pairs of the warm-up.
    OptionalLong seed = workload.freshSeed();
    pairs = seed.isPresent() ? new ConnectedPairs(map, ~seed.getAsLong()) : null;
  }

  Timing run() {
    // The first round runs mostly uncompiled, and would make the sample needlessly small.
    warmUp();
    double roughNanos = warmUp();
    // A* is there only to be compared with, and would otherwise take most of the time.
    long longestPass = caller.finder.engine() == Engine.ASTAR ? budgetNanos / 2 : 2 * budgetNanos;
    int[] ends = workload.sample(Math.max(LEAST_SAMPLE, (long) (longestPass / roughNanos)));
    int count = ends.length / ENDS;
    // This pass also grows the finder and the path to the largest query.
    double expanded = 0;
    for (int at = 0; at < ends.length; at += ENDS) {
      sink += caller.ask(ends, at);
      expanded += caller.finder.nodesExpanded();
    }
    int laps = (int) Math.ceil(LEAST_PASS_NANOS / (roughNanos * count));
    int[] pass = new int[laps * ends.length];
    Arrays.setAll(pass, at -> ends[at % ends.length]);
    double nanos = Double.MAX_VALUE;
    double bytes = Double.MAX_VALUE;
    // The budget is of processor time, so that a busy machine does not cut the JIT's work short.
    long begin = threads.getCurrentThreadCpuTime();
    do {
      refresh(pass);
      long allocated = threads.getCurrentThreadAllocatedBytes();
      nanos = Math.min(nanos, (double) timePass(pass) / laps);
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

  /** Compiles the code, and then times short bursts of queries, each after a sweep of memory. */
  CacheTiming runWithColdCaches() {
    int[] all = workload.sample(Long.MAX_VALUE);
    int[] burst = new int[ENDS * BURST];
    long begin = threads.getCurrentThreadCpuTime();
    int next = 0;
    do {
      next = nextBurst(all, next, burst);
      timePass(burst);
    } while (threads.getCurrentThreadCpuTime() - begin < budgetNanos / 2);
    long[] swept = new long[SWEPT_LONGS];
    long[] times = new long[MOST_BURSTS];
    int bursts = 0;
    begin = System.nanoTime();
    do {
      next = nextBurst(all, next, burst);
      for (int at = 0; at < swept.length; at += LONGS_OF_CACHE_LINE) {
        swept[at] += bursts;
      }
      // The clock and the list of queries are not what is measured, so they are fetched first.
      sink += swept[bursts] + burst[0] + burst[burst.length - 1] + System.nanoTime();
      times[bursts++] = timePass(burst);
    } while (bursts < LEAST_BURSTS
        || (bursts < MOST_BURSTS && System.nanoTime() - begin < budgetNanos));
    Arrays.sort(times, 0, bursts);
    return new CacheTiming(bursts, BURST, (double) times[bursts / 2] / BURST);
  }

  /** Goes round the list from {@code first}, and returns where the next burst begins. */
  private int nextBurst(int[] all, int first, int[] burst) {
    Arrays.setAll(burst, at -> all[(first + at) % all.length]);
    refresh(burst);
    return (first + burst.length) % all.length;
  }

  /** Returns about how long a query takes. */
  private double warmUp() {
    int[] ends = workload.sample(Long.MAX_VALUE);
    long asked = 0;
    long begin = System.nanoTime();
    long elapsed;
    do {
      sink += caller.ask(ends, (int) (ENDS * asked++ % ends.length));
      elapsed = System.nanoTime() - begin;
    } while (elapsed < budgetNanos / 4);
    return Math.max(1, (double) elapsed / asked);
  }

  private long timePass(int[] ends) {
    long results = 0;
    long begin = System.nanoTime();
    for (int at = 0; at < ends.length; at += ENDS) {
      results += caller.ask(ends, at);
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
        sink += caller.ask(ends, ENDS * query);
        times[query] = Math.min(times[query], System.nanoTime() - before);
        clocks[query] = Math.min(clocks[query], before - idle);
      }
    } while (++passes < MOST_SINGLE_PASSES && System.nanoTime() - begin < budgetNanos / 3);
    Arrays.sort(clocks);
    Arrays.setAll(times, query -> Math.max(0, times[query] - clocks[clocks.length / 2]));
    Arrays.sort(times);
    return times;
  }

  private void refresh(int[] ends) {
    for (int at = 0; pairs != null && at < ends.length; at += ENDS) {
      Workload.put(pairs.next(), ends, at);
    }
  }
}
