package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.ObjIntConsumer;

/**
 * Shares the threads among levels. The largest starts first, and each gets threads in proportion to
 * its part of the work that is left: many small levels take one each, and one big level takes all.
 */
final class Scheduler {
  /** Larger levels are baked alone, so that a folder needs no more heap than its largest level. */
  private static final int MOST_CELLS_IN_COMPANY = 1 << 19;

  private Scheduler() {}

  /** Calls {@code bake} with each job and the count of threads that it may use. */
  static void run(List<Job> jobs, Workers workers, ObjIntConsumer<Job> bake) {
    if (jobs.size() == 1) {
      bake.accept(jobs.get(0), workers.threads());
      return;
    }
    List<Job> order =
        jobs.stream().sorted(Comparator.comparingDouble(job -> -work(job.level.grid()))).toList();
    int[] shares = shares(order.stream().map(job -> job.level.grid()).toList(), workers.threads());
    Semaphore free = new Semaphore(workers.threads(), true);
    workers.run(
        "levels",
        order.size(),
        () ->
            index -> {
              free.acquireUninterruptibly(shares[index]);
              try {
                bake.accept(order.get(index), shares[index]);
              } finally {
                free.release(shares[index]);
              }
            });
  }

  /** The threads for each of some grids, which come largest first. */
  static int[] shares(List<Grid> grids, int threads) {
    int[] shares = new int[grids.size()];
    double left = 0;
    for (int index = shares.length - 1; index >= 0; index--) {
      Grid grid = grids.get(index);
      left += work(grid);
      boolean alone = grid.width() * grid.height() > MOST_CELLS_IN_COMPANY;
      shares[index] = alone ? threads : (int) Math.ceil(threads * (work(grid) / left));
    }
    return shares;
  }

  /** Between the engines whose bake is linear and those whose bake is quadratic. */
  private static double work(Grid grid) {
    return Math.pow(grid.openCount() + 1.0, 1.5);
  }
}
