package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.MoveRule;

/**
 * Connects a cell to each corner for which every shortest path of an empty map between them is open
 * and passes no other corner of that slant (Uras, Koenig and Hernández, 2013). For one thread.
 */
final class CornerScanner {
  private static final int WORK_PER_STEP = 3;

  /** The corners of the latest scan. One may come twice. */
  final IntList found = new IntList();

  private final Corners corners;
  private final MoveRule rule;
  private int reach;
  private long work;

  CornerScanner(Corners corners) {
    this.corners = corners;
    rule = corners.grid.rule;
  }

  /** A bound on the steps to any cell that the latest scan reached with no corner on the way. */
  int reach() {
    return reach + 1;
  }

  /** The work of all scans so far. */
  long work() {
    return work;
  }

  void connect(int point, int slants) {
    found.clear();
    reach = 0;
    int cell = corners.grid.cellNumber(point);
    for (int direction = 0; direction < Direction.COUNT; direction += 2) {
      int rising = corners.jump(cell, 0, direction);
      int falling = corners.jump(cell, 1, direction);
      int nearer = freeSteps(rising) < freeSteps(falling) ? rising : falling;
      if (Jump.findsJumpPoint(nearer)) {
        found.add(corners.cornerAt(cell + Jump.steps(nearer) * corners.grid.stride(direction)));
      }
    }
    for (int sweeps = rule.sweeps(); sweeps != 0; sweeps &= sweeps - 1) {
      int sweep = Direction.first(sweeps);
      for (int side = -1; side <= 1; side += 2) {
        if (((slants >> Corners.slantOf(sweep, rule.rayOf(sweep, side))) & 1) != 0) {
          scanWedge(cell, sweep, side);
        }
      }
    }
  }

  /** Each ray may go no farther than the one before, so that all the paths between are open. */
  private void scanWedge(int from, int sweep, int side) {
    int ray = rule.rayOf(sweep, side);
    int slant = Corners.slantOf(sweep, ray);
    int sweepStride = corners.grid.stride(sweep);
    int extent = freeSteps(corners.jump(from, slant, ray));
    int cell = from;
    int steps = 0;
    int farthest = extent;
    int stops = 1;
    while (corners.canStep(cell, sweep)) {
      int stride = corners.stepsToChange(cell, sweep, slant);
      cell += stride * sweepStride;
      steps += stride;
      stops++;
      farthest = Math.max(farthest, steps - 1 + extent);
      if (corners.isCorner(cell, slant)) {
        // The two wedges of a diagonal end at one corner.
        if (side > 0 || !rule.hasDiagonals()) {
          found.add(corners.cornerAt(cell));
        }
        extent = -1;
        break;
      }
      int jump = corners.jump(cell, slant, ray);
      if (Jump.findsJumpPoint(jump) && Jump.steps(jump) <= extent) {
        found.add(corners.cornerAt(cell + Jump.steps(jump) * corners.grid.stride(ray)));
      }
      extent = Math.min(extent, freeSteps(jump));
    }
    reach = Math.max(reach, Math.max(farthest, steps + extent));
    work += (long) WORK_PER_STEP * stops;
  }

  private static int freeSteps(int jump) {
    return Jump.steps(jump) - (jump & 1);
  }
}
