package dev.navbake.internal.bake.section.box;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.jump.JumpDistances;
import dev.navbake.internal.bake.section.jump.States;
import dev.navbake.internal.format.BoxGraph;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Builds the box-graph section: the edges, the fan of each state, then the branches. */
public final class BoxGraphSection {
  private final JumpDistances jumps;
  private final States states;
  private final Boxes boxes;
  private final IntList points = new IntList();
  private final IntList directions = new IntList();
  private final int[] fanOfState;

  private BoxGraphSection(BoxSources sources, States states, Workers workers) {
    this.states = states;
    jumps = sources.jumps;
    boxes = new Boxes(sources, "jump point boxes", workers);
    fanOfState = new int[states.count()];
    for (int state = 0; state < states.count(); state++) {
      int first = points.size();
      for (int rest = states.moves(state); rest != 0; rest &= rest - 1) {
        if (boxOf(states.point(state), Direction.first(rest)) != Box.EMPTY) {
          points.add(states.point(state));
          directions.add(Direction.first(rest));
        }
      }
      fanOfState[state] = BoxGraph.fanOf(first, points.size() - first);
    }
  }

  public static ByteBuffer build(BoxSources sources, States states, Workers workers) {
    return new BoxGraphSection(sources, states, workers).write(sources.count());
  }

  private ByteBuffer write(int sourceCount) {
    Branches branches = new Branches(jumps, states, boxes);
    int[] firstBranch = new int[points.size()];
    // Points sort by rows, so each sweep is met at its beginning in one of these two passes.
    long[] byPoint = new long[points.size()];
    Arrays.setAll(byPoint, edge -> ((long) points.get(edge) << 32) | edge);
    Arrays.sort(byPoint);
    for (int index = 0; index < byPoint.length; index++) {
      int downward = (int) byPoint[index];
      if (Direction.dy(directions.get(downward)) >= 0) {
        firstBranch[downward] = branches.of(points.get(downward), directions.get(downward));
      }
      int upward = (int) byPoint[byPoint.length - 1 - index];
      if (Direction.dy(directions.get(upward)) < 0) {
        firstBranch[upward] = branches.of(points.get(upward), directions.get(upward));
      }
    }
    int edgeCount = points.size() + BoxGraph.SPARE_EDGES;
    long fansEnd = BoxGraph.EDGES + (long) BoxGraph.EDGE_BYTES * edgeCount + 4L * states.count();
    int branchesStart = (int) ((fansEnd + 7) & -8);
    SectionWriter out = new SectionWriter().i32(edgeCount).i32(sourceCount).align(BoxGraph.EDGES);
    for (int edge = 0; edge < points.size(); edge++) {
      out.i64(boxOf(points.get(edge), directions.get(edge)));
      out.u16(jumps.stepsToEnd(points.get(edge), directions.get(edge))).u16(directions.get(edge));
      out.i32(branchesStart + BoxGraph.BRANCH_BYTES * firstBranch[edge]);
    }
    out.append(new byte[BoxGraph.SPARE_EDGES * BoxGraph.EDGE_BYTES]);
    Arrays.stream(fanOfState).forEach(out::i32);
    branches.write(out.align(8), fanOfState);
    return out.finish();
  }

  private long boxOf(int point, int direction) {
    return boxes.of(jumps.grid.cellNumber(point), direction);
  }
}
