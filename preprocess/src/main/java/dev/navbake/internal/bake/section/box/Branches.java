package dev.navbake.internal.bake.section.box;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.section.jump.JumpDistances;
import dev.navbake.internal.bake.section.jump.States;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Limits;
import dev.navbake.internal.grid.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The branches of the box graph. Sweeps along one line share theirs, if the earliest comes first.
 */
final class Branches {
  /** Branch 0 leads nowhere, for the runs that reach no state. */
  private static final int NONE = 0;

  private static final long EVERYWHERE = Box.of(0, 0, Limits.MAX_SIDE - 1, Limits.MAX_SIDE - 1);

  private record Branch(long box, long onward, int state) {}

  private final JumpDistances jumps;
  private final GridBits grid;
  private final States states;
  private final Boxes boxes;
  private final List<Branch> branches = new ArrayList<>();

  /** For a sweep and a jump point on it, the first branch there or later. */
  private final Map<Long, Integer> firstFrom = new HashMap<>();

  Branches(JumpDistances jumps, States states, Boxes boxes) {
    this.jumps = jumps;
    this.states = states;
    this.boxes = boxes;
    grid = jumps.grid;
    branches.add(new Branch(Box.EMPTY, Box.EMPTY, -1));
  }

  /** Adds the branches of a move if they are new, and returns the number of the first. */
  int of(int from, int direction) {
    int jump = jumps.jump(grid.cellNumber(from), direction);
    if (!Jump.findsJumpPoint(jump)) {
      return NONE;
    }
    int to = Point.moved(from, direction, Jump.steps(jump));
    if (!grid.rule.isSweep(direction)) {
      branches.add(new Branch(EVERYWHERE, Box.EMPTY, stateAt(to, direction)));
      return branches.size() - 1;
    }
    if (!firstFrom.containsKey(key(to, direction))) {
      addSweep(to, direction);
    }
    return firstFrom.get(key(to, direction));
  }

  void write(SectionWriter out, int[] fanOfState) {
    for (Branch branch : branches) {
      boolean none = branch.state() < 0;
      out.i64(branch.box()).i64(branch.onward());
      out.i32(none ? 0 : states.point(branch.state())).i32(none ? 0 : fanOfState[branch.state()]);
    }
  }

  private void addSweep(int first, int sweep) {
    List<Integer> pending = new ArrayList<>();
    int before = branches.size();
    int point = first;
    while (true) {
      pending.add(point);
      int cell = grid.cellNumber(point);
      int count = branches.size();
      boolean ends = grid.rule.hasForcedNeighbour(sweep, jumps.window(cell));
      if (ends) {
        branches.add(new Branch(EVERYWHERE, Box.EMPTY, stateAt(point, sweep)));
      } else {
        addRay(point, grid.rule.rayOf(sweep, -1));
        addRay(point, grid.rule.rayOf(sweep, 1));
      }
      if (branches.size() > count) {
        setLastOnward(boxes.of(cell, sweep));
        pending.forEach(earlier -> firstFrom.put(key(earlier, sweep), count));
        pending.clear();
      }
      int jump = jumps.jump(cell, sweep);
      if (ends || !Jump.findsJumpPoint(jump)) {
        break;
      }
      point = Point.moved(point, sweep, Jump.steps(jump));
    }
    pending.forEach(earlier -> firstFrom.put(key(earlier, sweep), NONE));
    if (branches.size() > before) {
      setLastOnward(Box.EMPTY);
    }
  }

  private void addRay(int from, int ray) {
    int jump = jumps.jump(grid.cellNumber(from), ray);
    long box = boxes.of(grid.cellNumber(from), ray);
    if (Jump.findsJumpPoint(jump) && box != Box.EMPTY) {
      int state = stateAt(Point.moved(from, ray, Jump.steps(jump)), ray);
      branches.add(new Branch(box, EVERYWHERE, state));
    }
  }

  private void setLastOnward(long onward) {
    Branch last = branches.remove(branches.size() - 1);
    branches.add(new Branch(last.box(), onward, last.state()));
  }

  private int stateAt(int point, int arrival) {
    return states.nodes.state(states.nodes.nodeAt(point), arrival);
  }

  private static long key(int point, int sweep) {
    return (long) Direction.COUNT * point + sweep;
  }
}
