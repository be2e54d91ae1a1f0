package dev.navbake.internal.bake.section.bljps;

import dev.navbake.internal.bake.core.ListsWriter;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.cells.Clearance;
import dev.navbake.internal.bake.section.jump.JumpDistances;
import dev.navbake.internal.bake.section.jump.States;
import dev.navbake.internal.format.Arc;
import dev.navbake.internal.format.EndLookup;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Lines;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;

/** Builds the two sections of BLJPS5: the pruned arcs, and the look-up of end nodes. */
public final class PrunedGraph {
  private final JumpDistances jumps;
  private final MoveRule rule;
  private final States states;
  private final int unprunedCount;
  private final int[][] kept;
  private final int[][] pruned;

  public PrunedGraph(JumpDistances jumps, ArcGraph unpruned, Workers workers) {
    this.jumps = jumps;
    rule = jumps.grid.rule;
    states = unpruned.states;
    unprunedCount = unpruned.arcCount();
    kept = new int[states.count()][];
    pruned = new int[states.count()][];
    Clearance clearance = new Clearance(jumps.grid);
    workers.run(
        "arc pruning",
        states.count(),
        () -> {
          ArcPruner pruner = new ArcPruner(unpruned, clearance, rule);
          return state -> {
            pruner.prune(state);
            kept[state] = pruner.kept.toArray();
            pruned[state] = pruner.pruned.toArray();
          };
        });
  }

  public ByteBuffer arcsSection() {
    return new ArcGraph(states, kept).toSection();
  }

  public ByteBuffer endLookupSection() {
    SectionWriter out = new SectionWriter().i32(unprunedCount);
    incomingLists().write(out, 4, out::i32);
    writeEmitters(out);
    return out.finish();
  }

  private ListsWriter incomingLists() {
    ListsWriter lists = new ListsWriter(states.count());
    for (int state = 0; state < states.count(); state++) {
      for (int arc : pruned[state]) {
        int target = states.nodes.state(Arc.node(arc), Arc.arrival(arc));
        lists.add(target, Arc.of(states.node(state), 0, Arc.rayFirst(arc)));
      }
    }
    return lists;
  }

  private void writeEmitters(SectionWriter out) {
    Lines lines = new Lines(jumps.grid.width, jumps.grid.height);
    int[] firstList = lines.firstLines(rule.sweeps());
    ListsWriter lists = new ListsWriter(firstList[Direction.COUNT]);
    for (int state = 0; state < states.count(); state++) {
      int point = states.point(state);
      for (int rest = sweepsCovering(states.moves(state)); rest != 0; rest &= rest - 1) {
        int sweep = Direction.first(rest);
        int list = firstList[sweep] + lines.lineOf(Point.x(point), Point.y(point), sweep);
        lists.add(list, Direction.COUNT * state + sweep);
      }
    }
    lists.write(
        out,
        EndLookup.EMITTER_BYTES,
        item -> writeEmitter(out, item / Direction.COUNT, item % Direction.COUNT));
  }

  private void writeEmitter(SectionWriter out, int state, int sweep) {
    int point = states.point(state);
    boolean sweeps = Direction.isIn(states.moves(state), sweep);
    out.i32(point).i32(state).u16(sweeps ? jumps.stepsToEnd(point, sweep) : 0);
  }

  /** The sweeps among a set of moves, and enough others that each ray of the set belongs to one. */
  private int sweepsCovering(int moves) {
    int sweeps = moves & rule.sweeps();
    int loose = moves & rule.rays();
    for (int rest = sweeps; rest != 0; rest &= rest - 1) {
      loose &= ~raysOf(Direction.first(rest));
    }
    for (int rest = rule.sweeps(); rest != 0; rest &= rest - 1) {
      int sweep = Direction.first(rest);
      if ((loose & raysOf(sweep)) != 0) {
        sweeps |= 1 << sweep;
        loose &= ~raysOf(sweep);
      }
    }
    return sweeps;
  }

  private int raysOf(int sweep) {
    return (1 << rule.rayOf(sweep, -1)) | (1 << rule.rayOf(sweep, 1));
  }
}
