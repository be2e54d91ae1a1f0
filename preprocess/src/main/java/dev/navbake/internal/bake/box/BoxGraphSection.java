package dev.navbake.internal.bake.box;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.jump.JumpDistances;
import dev.navbake.internal.bake.jump.States;
import dev.navbake.internal.format.BoxGraph;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.MoveRule;
import java.nio.ByteBuffer;

/** Builds the box-graph section: a fan of edges for each source and each of its arrivals. */
public final class BoxGraphSection {
  private final BoxSources sources;
  private final JumpDistances jumps;
  private final MoveRule rule;
  private final long[] boxes;
  private final int[] sourceOfCell;
  private final int[] fans;
  private int edgeCount;

  private BoxGraphSection(BoxSources sources, Workers workers) {
    this.sources = sources;
    jumps = sources.jumps;
    rule = jumps.grid.rule;
    boxes = sources.boxes("jump point boxes", workers);
    sourceOfCell = new int[jumps.grid.width * jumps.grid.height];
    fans = new int[boxes.length];
    for (int source = 0; source < sources.points.length; source++) {
      sourceOfCell[sources.cell(source)] = source;
      for (int rest = sources.arrivals(source); rest != 0; rest &= rest - 1) {
        int count = Integer.bitCount(usefulMoves(source, Direction.first(rest)));
        fans[Direction.COUNT * source + Direction.first(rest)] = BoxGraph.fan(edgeCount, count);
        edgeCount += count;
        SectionWriter.checkFits((long) BoxGraph.EDGE_BYTES * edgeCount);
      }
    }
  }

  public static ByteBuffer build(BoxSources sources, States states, Workers workers) {
    return new BoxGraphSection(sources, workers).write(states);
  }

  private ByteBuffer write(States states) {
    SectionWriter out = new SectionWriter();
    out.i32(edgeCount + BoxGraph.SPARE_EDGES).i32(sources.points.length).align(BoxGraph.EDGES);
    for (int source = 0; source < sources.points.length; source++) {
      for (int rest = sources.arrivals(source); rest != 0; rest &= rest - 1) {
        int moves = usefulMoves(source, Direction.first(rest));
        writeEdges(out, source, moves & rule.rays());
        writeEdges(out, source, moves & rule.sweeps());
      }
    }
    out.append(new byte[BoxGraph.SPARE_EDGES * BoxGraph.EDGE_BYTES]);
    for (int state = 0; state < states.count(); state++) {
      out.i32(fanAt(jumps.grid.cellNumber(states.point(state)), states.arrival(state)));
    }
    return out.finish();
  }

  private void writeEdges(SectionWriter out, int source, int moves) {
    for (int rest = moves; rest != 0; rest &= rest - 1) {
      int direction = Direction.first(rest);
      int jump = jumps.jump(sources.cell(source), direction);
      int end = sources.cell(source) + Jump.steps(jump) * jumps.stride(direction);
      boolean goesOn = Jump.findsJumpPoint(jump);
      boolean passes = goesOn && !rule.hasForcedNeighbour(direction, jumps.window(end));
      out.i64(boxes[Direction.COUNT * source + direction]);
      out.i32(BoxGraph.run(direction, Jump.steps(jump), passes));
      out.i32(goesOn ? fanAt(end, direction) : BoxGraph.NO_FAN);
    }
  }

  private int fanAt(int cell, int arrival) {
    return fans[Direction.COUNT * sourceOfCell[cell] + arrival];
  }

  private int usefulMoves(int source, int arrival) {
    int moves = 0;
    for (int rest = sources.successors(source, arrival); rest != 0; rest &= rest - 1) {
      int direction = Direction.first(rest);
      moves |= boxes[Direction.COUNT * source + direction] == Box.EMPTY ? 0 : 1 << direction;
    }
    return moves;
  }
}
