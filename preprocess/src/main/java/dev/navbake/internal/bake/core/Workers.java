package dev.navbake.internal.bake.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Runs numbered tasks on several threads. A task writes only its own result, so the outcome does
 * not depend on the count of threads.
 */
public record Workers(int threads, Progress progress) {
  private static final int REPORTS = 500;

  /**
   * Runs tasks 0 to count - 1, each thread with a worker of its own, and reports their progress.
   */
  public void run(String stage, int count, Supplier<IntConsumer> newWorker) {
    int interval = Math.max(1, count / REPORTS);
    AtomicInteger done = new AtomicInteger();
    progress.advance(stage, 0, count);
    run(
        count,
        () -> {
          IntConsumer worker = newWorker.get();
          return task -> {
            worker.accept(task);
            if (done.incrementAndGet() % interval == 0) {
              synchronized (done) {
                progress.advance(stage, done.get(), count);
              }
            }
          };
        });
    progress.advance(stage, count, count);
  }

  /** Runs tasks too brief to report. The first failure stops the rest and is thrown here. */
  public void run(int count, Supplier<IntConsumer> newWorker) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          try {
            IntConsumer worker = newWorker.get();
            for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
              worker.accept(task);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int index = 1; index < Math.min(threads, count); index++) {
      Thread thread = new Thread(drain, "navbake-worker");
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    drain.run();
    others.forEach(Workers::await);
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** An interrupt is kept for the caller: the results are not whole until every thread ends. */
  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
