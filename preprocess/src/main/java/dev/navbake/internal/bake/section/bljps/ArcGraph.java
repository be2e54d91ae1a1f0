package dev.navbake.internal.bake.section.bljps;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.ListsWriter;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.section.jump.JumpDistances;
import dev.navbake.internal.bake.section.jump.States;
import dev.navbake.internal.format.Arc;
import dev.navbake.internal.search.JumpScanner;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The arcs of each state of a map. */
public final class ArcGraph {
  final States states;
  final int[][] arcsOfState;

  ArcGraph(States states, int[][] arcsOfState) {
    this.states = states;
    this.arcsOfState = arcsOfState;
  }

  /** The graph of BLJPS4: an arc to each jump point that a scan from the state finds. */
  public static ArcGraph unpruned(JumpDistances jumps, States states, Budget budget) {
    JumpScanner scanner = new JumpScanner(jumps.grid, jumps, /* prunes= */ true);
    int[][] arcs = new int[states.count()][];
    long bytes = 0;
    for (int state = 0; state < arcs.length; state++) {

      scanner.scan(states.point(state), states.moves(state), JumpScanner.NO_GOAL);
      arcs[state] = new int[scanner.count()];
      Arrays.setAll(
          arcs[state],
          index -> Arc.of(states.nodes.nodeAt(scanner.point(index)), scanner.arrival(index), 0));
      bytes += 4L * (1 + scanner.count());
      budget.checkBytes(bytes);
      SectionWriter.checkFits(bytes);
    }
    return new ArcGraph(states, arcs);
  }

  public ByteBuffer toSection() {
    ListsWriter lists = new ListsWriter(arcsOfState.length);
    for (int state = 0; state < arcsOfState.length; state++) {
      for (int arc : arcsOfState[state]) {
        lists.add(state, arc);
      }
    }
    return lists.toSectionOfI32();
  }

  int arcCount() {
    int count = 0;
    for (int[] arcs : arcsOfState) {
      count += arcs.length;
    }
    return count;
  }

  int stateAfter(int arc) {
    return states.nodes.state(Arc.node(arc), Arc.arrival(arc));
  }
}
