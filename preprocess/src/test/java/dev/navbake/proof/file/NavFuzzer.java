package dev.navbake.proof.file;

import dev.navbake.ClosedCells;
import dev.navbake.DistanceField;
import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.NavFormatException;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.Walker;
import dev.navbake.proof.support.Allocation;
import dev.navbake.proof.support.Forgery;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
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
  private final DistanceField field = new DistanceField();
  private NavMap map;
  private PathFinder finder;
  private ClosedCells closed;
  private LiveMap live;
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
    call(() -> live = map.newLiveMap());
    for (int round = 0; round < ROUNDS; round++) {
      if (round == 0 || round == 2) {
        finder = null;
        call(
            round == 0 || live == null
                ? () -> finder = map.newFinder()
                : () -> finder = live.newFinder());
      }
      if (round >= 2 && live != null) {
        edit(round == ROUNDS - 1);
      }
      if (finder != null) {
        shape(anyX(), anyY(), anyX(), anyY());
        flood(anyX(), anyY(), round % 2 == 0);
        walk(round % 2 == 0);
      }
    }
    return this;
  }

  private void edit(boolean changesCost) {
    call(() -> live.setWalkable(anyX(), anyY(), false));
    call(() -> live.setWalkable(anyX(), anyY(), true));
    if (changesCost) {
      call(() -> live.setCost(anyX(), anyY(), 0.5));
      call(() -> map.doors().forEach(door -> live.setDoorOpen(door, false)));
    }
    call(() -> live.isConnected(anyX(), anyY(), anyX(), anyY()));
  }

  private void shape(int x, int y, int goalX, int goalY) {
    GridPath path = new GridPath();
    call(() -> finder.approach(x, y, goalX - 1, goalY + 1, path));
    call(() -> finder.straighten(path));
    call(() -> finder.smooth(path, map.agentSize()));
    call(path::cost);
    if (live != null) {
      call(() -> live.allows(path));
      call(() -> finder.find(goalX, goalY, x, y, path));
      call(() -> live.allows(path));
    }
  }

  private void flood(int x, int y, boolean isInward) {
    GridPath path = new GridPath();
    call(
        isInward
            ? () -> finder.floodTo(x, y, Double.POSITIVE_INFINITY, field)
            : () -> finder.floodFrom(x, y, Double.POSITIVE_INFINITY, field));
    for (int index = field.size() - 1; index > 0; index /= 3) {
      int cell = index;
      call(() -> field.path(field.x(cell), field.y(cell), path));
      call(() -> finder.smooth(path));
    }
  }

  private void walk(boolean smooths) {
    Walker unit = new Walker(finder);
    unit.setSmoothing(smooths);
    int x = anyX();
    int y = anyY();
    double[] ends = {map.worldX(x, y), map.worldY(x, y), map.worldX(y, x), map.worldY(y, x)};
    boolean hasWorld = Arrays.stream(ends).allMatch(end -> Math.abs(end) < Float.MAX_VALUE);
    unit.placeAt(hasWorld ? ends[0] : x, hasWorld ? ends[1] : y);
    call(() -> unit.goTo(hasWorld ? ends[2] : y, hasWorld ? ends[3] : x));
    for (int frame = 0; unit.isMoving(); frame++) {
      if (frame > 64L * length) {
        throw new AssertionError("a walker does not stop");
      }
      double distance = frame < 2 ? 0.7 : Double.POSITIVE_INFINITY;
      call(() -> unit.advance(distance));
    }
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
      boolean isFalse = e.getMessage().contains("false data");
      if (!isFalse && !e.getMessage().contains("needs the level's own cells")) {
        throw e;
      }
      refusals += isFalse ? 1 : 0;
    }
  }

  private int anyX() {
    return random.nextInt(map.width());
  }

  private int anyY() {
    return random.nextInt(map.height());
  }
}
