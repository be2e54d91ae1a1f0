package dev.navbake.proof.file;

import dev.navbake.ClosedCells;
import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.NavFormatException;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.proof.support.Allocation;
import dev.navbake.proof.support.Forgery;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;

/**
 * The target for Jazzer, which tests also call. It mends the checksums of any bytes and, if they
 * then open, asks every engine every kind of query. Only the documented refusals may come out.
 */
public final class NavFuzzer {
  private static final int ROUNDS = 6;
  private static final int BUDGET = 3;

  /** Room for a finder's first buffers, and for the stack traces of a refusal. */
  private static final long FIXED_BYTES = 128_000;

  private static final long BYTES_PER_FILE_BYTE = 64;

  private final int length;
  private final Random random = new Random(1);
  private NavMap map;
  private PathFinder finder;
  private ClosedCells closed;
  private long mostAllocated;
  private int refusals;

  private NavFuzzer(int length) {
    this.length = length;
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    try {
      refusedCalls(input);
    } catch (NavFormatException expected) {
      // Most inputs are no nav file.
    }
  }

  /** Returns how many calls found the file's data false. */
  static int refusedCalls(byte[] input) throws IOException {
    byte[] bytes = Forgery.mended(input.clone());
    long allowed = FIXED_BYTES + BYTES_PER_FILE_BYTE * bytes.length;
    NavFuzzer run = new NavFuzzer(bytes.length).exercise(bytes);
    if (run.mostAllocated > allowed) {
      // Loading a class allocates too, but only the first time.
      run = new NavFuzzer(bytes.length).exercise(bytes);
    }
    if (run.mostAllocated > allowed) {
      throw new AssertionError(run.mostAllocated + " bytes taken for a file of " + bytes.length);
    }
    return run.refusals;
  }

  private NavFuzzer exercise(byte[] bytes) throws IOException {
    map = NavMap.wrap(ByteBuffer.wrap(bytes));
    call(() -> closed = map.newClosedCells());
    for (Engine engine : map.engines()) {
      finder = null;
      call(() -> finder = map.newFinder(engine));
      GridPath path = new GridPath();
      for (int round = 0; finder != null && round < ROUNDS; round++) {
        if (round >= ROUNDS / 2) {
          call(() -> finder.setClosedCells(closed));
          call(() -> closed.close(anyX(), anyY()));
        }
        askEverything(anyX(), anyY(), anyX(), anyY(), path);
      }
      call(closed::clear);
    }
    return this;
  }

  private void askEverything(int x, int y, int goalX, int goalY, GridPath path) {
    call(() -> map.isConnected(x, y, goalX, goalY));
    call(() -> finder.hasLineOfSight(x, y, goalX, goalY));
    call(() -> finder.distance(goalX, goalY, x, y));
    call(() -> finder.findNearest(x, y, goalX, goalY, path));
    call(path::expandToCells);
    call(() -> finder.smooth(path));
    call(() -> finder.findAny(x, y, new int[] {anyX(), anyY(), anyX(), anyY()}, 2, path));
    call(() -> finder.smooth(path));
    call(path::length);
    call(() -> findInSlices(goalX, goalY, anyX(), anyY(), path));
    call(path::expandToCells);
  }

  private void findInSlices(int x, int y, int goalX, int goalY, GridPath path) {
    PathStatus status = finder.find(x, y, goalX, goalY, BUDGET, path);
    for (int slices = 0; status == PathStatus.IN_PROGRESS; slices++) {
      if (slices > 64L * length) {
        throw new AssertionError(finder.engine() + " does not end");
      }
      status = finder.resume(BUDGET, path);
    }
  }

  private void call(Runnable call) {
    mostAllocated = Math.max(mostAllocated, Allocation.of(() -> allowingRefusal(call)));
  }

  private void allowingRefusal(Runnable call) {
    try {
      call.run();
    } catch (IllegalStateException e) {
      if (!e.getMessage().contains("false data")) {
        throw e;
      }
      refusals++;
    }
  }

  private int anyX() {
    return random.nextInt(map.width());
  }

  private int anyY() {
    return random.nextInt(map.height());
  }
}
