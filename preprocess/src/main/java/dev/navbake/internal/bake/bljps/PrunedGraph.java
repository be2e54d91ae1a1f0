package dev.navbake.internal.bake.bljps;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.ListsWriter;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.jump.JumpDistances;
import dev.navbake.internal.bake.jump.States;
import dev.navbake.internal.bake.terrain.Clearance;
import dev.navbake.internal.format.Arc;
import dev.navbake.internal.format.EndLookup;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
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
    ListsWriter lists = new ListsWriter(states.nodes.count());
    int[] lastSource = new int[states.nodes.count()];
    for (int state = 0; state < states.count(); state++) {
      int source = states.node(state);
      for (int arc : pruned[state]) {
        if (lastSource[Arc.node(arc)] != source + 1) {
          lastSource[Arc.node(arc)] = source + 1;
          lists.add(Arc.node(arc), Arc.of(source, 0, Arc.rayFirst(arc) != 0));
        }
      }
    }
    return lists;
  }

  private void writeEmitters(SectionWriter out) {
    int[] movesOfNode = new int[states.nodes.count()];
    for (int state = 0; state < states.count(); state++) {
      movesOfNode[states.node(state)] |= states.moves(state);
    }
    Lines lines = new Lines(jumps.grid.width, jumps.grid.height);
    int[] firstList = lines.firstLines(rule.sweeps());
    ListsWriter lists = new ListsWriter(firstList[Direction.COUNT]);
    IntList nodeAndReach = new IntList();
    for (int node = 0; node < movesOfNode.length; node++) {
      int point = states.nodes.point(node);
      for (int rest = sweepsCovering(movesOfNode[node]); rest != 0; rest &= rest - 1) {
        int sweep = Direction.first(rest);
        int list = firstList[sweep] + lines.lineOf(Point.x(point), Point.y(point), sweep);
        lists.add(list, nodeAndReach.add(node));
        nodeAndReach.add(Direction.isIn(movesOfNode[node], sweep) ? reach(point, sweep) : 0);
      }
    }
    lists.write(
        out,
        EndLookup.EMITTER_BYTES,
        at -> {
          int node = nodeAndReach.get(at);
          out.i32(states.nodes.point(node)).i32(node).u16(nodeAndReach.get(at + 1));
        });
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

  /** How far a sweep goes before a wall, or a node that carries it on. */
  private int reach(int point, int sweep) {
    int cell = jumps.grid.cellNumber(point);
    int steps = 0;
    while (true) {
      int jump = jumps.jump(cell, sweep);
      steps += Jump.steps(jump);
      cell += Jump.steps(jump) * jumps.stride(sweep);
      if (!Jump.findsJumpPoint(jump) || rule.hasForcedNeighbour(sweep, jumps.window(cell))) {
        return steps;
      }
    }
  }
}
