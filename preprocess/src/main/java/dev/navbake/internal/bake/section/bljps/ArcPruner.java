package dev.navbake.internal.bake.section.bljps;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.section.cells.Clearance;
import dev.navbake.internal.format.Arc;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.grid.MoveRule;

/**
 * The directional arc pruning of BLJPS5. An arc from a to b goes if a reaches directly every node c
 * that follows b; a then has arcs to those, which are tested in turn. For one thread.
 */
final class ArcPruner {
  /**
   * In the open, pruning can trade one arc for ever more. Past this many for a state the arcs cost
   * more to relax than the nodes they skip, and are kept as they are.
   */
  private static final int MOST_ARCS = 32;

  private final ArcGraph unpruned;
  private final JumpPoints nodes;
  private final Clearance clearance;
  private final MoveRule rule;
  private final int[] listedFor;
  private final IntList listed = new IntList();
  private final IntList replacements = new IntList();

  /** The arcs that the latest state keeps. */
  final IntList kept = new IntList();

  /** The arcs that it lost. */
  final IntList pruned = new IntList();

  ArcPruner(ArcGraph unpruned, Clearance clearance, MoveRule rule) {
    this.unpruned = unpruned;
    this.clearance = clearance;
    this.rule = rule;
    nodes = unpruned.states.nodes;
    listedFor = new int[unpruned.states.count()];
  }

  void prune(int state) {
    listed.clear();
    kept.clear();
    pruned.clear();
    for (int arc : unpruned.arcsOfState[state]) {
      list(state, arc);
    }
    int from = unpruned.states.point(state);
    for (int next = 0; next < listed.size(); next++) {
      int arc = listed.get(next);
      if (findReplacements(from, arc) && (replacements.size() == 0 || listed.size() < MOST_ARCS)) {
        pruned.add(arc);
        for (int index = 0; index < replacements.size(); index++) {
          list(state, replacements.get(index));
        }
      } else {
        kept.add(arc);
      }
    }
  }

  private void list(int state, int arc) {
    int target = unpruned.stateAfter(arc);
    if (listedFor[target] != state + 1) {
      listedFor[target] = state + 1;
      listed.add(arc);
    }
  }

  /** Whether an arc can go. No shortest path takes a way through b that the direct one beats. */
  private boolean findReplacements(int from, int arc) {
    replacements.clear();
    int between = nodes.point(Arc.node(arc));
    for (int onward : unpruned.arcsOfState[unpruned.stateAfter(arc)]) {
      int to = nodes.point(Arc.node(onward));
      boolean sweepFirst = clearance.isDirect(from, to);
      if (!sweepFirst && !clearance.isDirect(to, from)) {
        return false;
      }
      if (rule.distance(from, to) == rule.distance(from, between) + rule.distance(between, to)) {
        replacements.add(Arc.of(Arc.node(onward), Arc.arrival(onward), sweepFirst ? 0 : 1));
      }
    }
    return true;
  }
}
