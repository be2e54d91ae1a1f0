package dev.navbake.internal.bake.section.box;

import dev.navbake.internal.bake.section.jump.JumpDistances;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.MoveRule;
import java.util.Arrays;

/**
 * A canonical Dijkstra search that boxes the cells by the first move of their shortest path. Only
 * jump points are queued; the runs between them are written in tight loops. For one thread.
 *
 * <p>A cell's key is its cost above its first move, with sweeps before rays, so that ties go to a
 * sweep. Taking the boxed move at every cell then gives a canonical path, which JPS can follow.
 */
final class FirstMoveFlood {
  private static final int TAG_BITS = 5;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;
  private static final int RAY_TAG = 8;
  private static final long UNREACHED = Long.MAX_VALUE;
  private static final long STRAIGHT_STEP = Cost.STRAIGHT << TAG_BITS;

  private final JumpDistances jumps;
  private final MoveRule rule;
  private final OpenRuns runs;
  private final int width;
  private final long[] keys;
  private final BucketQueue open = new BucketQueue();
  private final int[] bounds = new int[4 * (TAG_MASK + 1)];
  private int lowestCell;
  private int highestCell;
  private long greatestKey;

  FirstMoveFlood(JumpDistances jumps, OpenRuns runs) {
    this.jumps = jumps;
    this.runs = runs;
    rule = jumps.grid.rule;
    width = jumps.grid.width;
    keys = new long[width * jumps.grid.height];
    Arrays.fill(keys, UNREACHED);
  }

  /** Puts the box of each wanted move from a cell at {@code boxes[offset + direction]}. */
  void box(int source, int wanted, long[] boxes, int offset) {
    flood(source, wanted);
    keys[source] = UNREACHED;
    collectAndReset();
    for (int rest = wanted; rest != 0; rest &= rest - 1) {
      int direction = Direction.first(rest);
      int at = 4 * tagOf(direction);
      boxes[offset + direction] =
          bounds[at + 2] < 0
              ? Box.EMPTY
              : Box.of(bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3]);
    }
  }

  /** Once the queue is past every key that a wanted move has written, those keys are final. */
  private void flood(int source, int wanted) {
    open.clear();
    keys[source] = 0;
    lowestCell = source;
    highestCell = source;
    long horizon = 0;
    for (int moves = rule.moves(jumps.window(source)); moves != 0; moves &= moves - 1) {
      int direction = Direction.first(moves);
      greatestKey = 0;
      follow(source, 1 << direction, tagOf(direction));
      horizon = Direction.isIn(wanted, direction) ? Math.max(horizon, greatestKey) : horizon;
    }
    // A bucket is one step wide, so none of its jump points can improve on another.
    for (int bucket = 1; bucket <= bucketOf(horizon); bucket++) {
      for (int entry = open.first(bucket); entry != BucketQueue.END; entry = open.next(entry)) {
        long key = open.key(entry);
        int cell = open.item(entry) / Direction.COUNT;
        if (keys[cell] == key) {
          greatestKey = 0;
          follow(cell, rule.successors(open.item(entry) & 7, jumps.window(cell)), key);
          horizon =
              Direction.isIn(wanted, (int) key & 7) ? Math.max(horizon, greatestKey) : horizon;
        }
      }
    }
  }

  private static int bucketOf(long key) {
    return (int) (key / STRAIGHT_STEP);
  }

  private int tagOf(int direction) {
    return rule.isSweep(direction) ? direction : RAY_TAG + direction;
  }

  private void follow(int cell, int moves, long key) {
    for (int rays = moves & rule.rays(); rays != 0; rays &= rays - 1) {
      int ray = Direction.first(rays);
      ray(cell, ray, jumps.grid.stride(ray), key);
    }
    for (int sweeps = moves & rule.sweeps(); sweeps != 0; sweeps &= sweeps - 1) {
      sweep(cell, Direction.first(sweeps), key);
    }
  }

  private void sweep(int from, int sweep, long fromKey) {
    int stride = jumps.grid.stride(sweep);
    int left = rule.rayOf(sweep, -1);
    int right = rule.rayOf(sweep, 1);
    int leftStride = jumps.grid.stride(left);
    int rightStride = jumps.grid.stride(right);
    long step = Cost.ofStep(sweep) << TAG_BITS;
    int cell = from;
    long key = fromKey;
    while (jumps.jump(cell, sweep) != Jump.toWall(0) && key + step < keys[cell + stride]) {
      cell += stride;
      key += step;
      keys[cell] = key;
      if (rule.cutsCorners() && rule.hasForcedNeighbour(sweep, jumps.window(cell))) {
        open.add(bucketOf(key), key, Direction.COUNT * cell + sweep);
        break;
      }
      ray(cell, left, leftStride, key);
      ray(cell, right, rightStride, key);
    }
    noteEnd(cell, key);
  }

  private void ray(int from, int ray, int stride, long fromKey) {
    long[] keys = this.keys;
    int jump = jumps.jump(from, ray);
    int end = from + Jump.steps(jump) * stride;
    int cell = from;
    long key = fromKey;
    while (cell != end && key + STRAIGHT_STEP < keys[cell + stride]) {
      cell += stride;
      key += STRAIGHT_STEP;
      keys[cell] = key;
    }
    noteEnd(cell, key);
    if (cell == end && Jump.findsJumpPoint(jump)) {
      open.add(bucketOf(key), key, Direction.COUNT * cell + ray);
    }
  }

  private void noteEnd(int cell, long key) {
    lowestCell = Math.min(lowestCell, cell);
    highestCell = Math.max(highestCell, cell);
    greatestKey += Math.max(0, key - greatestKey);
  }

  private void collectAndReset() {
    for (int at = 0; at < bounds.length; at += 4) {
      bounds[at] = Integer.MAX_VALUE;
      bounds[at + 1] = Integer.MAX_VALUE;
      bounds[at + 2] = -1;
    }
    for (int y = lowestCell / width; y <= highestCell / width; y++) {
      for (int run = runs.firstOfRow(y); run < runs.firstOfRow(y + 1); run++) {
        collectRun(runs.start(run), runs.end(run), y);
      }
    }
  }

  private void collectRun(int start, int end, int y) {
    long[] keys = this.keys;
    int cell = start;
    while (cell < end) {
      int first = cell;
      long tag = keys[cell] & TAG_MASK;
      do {
        keys[cell++] = UNREACHED;
      } while (cell < end && (keys[cell] & TAG_MASK) == tag);
      int at = 4 * (int) tag;
      bounds[at] = Math.min(bounds[at], first - y * width);
      bounds[at + 1] = Math.min(bounds[at + 1], y);
      bounds[at + 2] = Math.max(bounds[at + 2], cell - 1 - y * width);
      bounds[at + 3] = y;
    }
  }
}
