package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.section.cells.Clearance;
import dev.navbake.internal.bake.section.rank.HubTree;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.Point;
import java.util.Arrays;

/**
 * The ways from the vias of one hub to it, as chains of turns. The turns form a tree, which is cut
 * into chains along its busiest branches, so that most ways run through neighbouring words.
 */
final class Chains {
  private static final int NO_TURN = -1;

  /** The words of all chains. A link leads forward, so the hub's own chain comes last. */
  final int[] words;

  /** For each place of the tree that is in use, the index of the first word of its way. */
  final int[] firstWord;

  private Chains(int[] words, int[] firstWord) {
    this.words = words;
    this.firstWord = firstWord;
  }

  /** {@code users} gives for each place how many cells have it as their via. */
  static Chains of(HubTree tree, int[] users, CornerGraph graph, Clearance clearance) {
    long[] traffic = new long[tree.size()];
    for (int place = tree.size() - 1; place > 0; place--) {
      traffic[place] += users[place];
      traffic[tree.parents[place]] += traffic[place];
    }
    Turns turns = new Turns(tree, graph, clearance);
    for (int place = 1; place < tree.size(); place++) {
      if (traffic[place] > 0) {
        turns.addWayFrom(place);
      }
    }
    return layOut(turns, users);
  }

  private static Chains layOut(Turns turns, int[] users) {
    int count = turns.points.size();
    int[] busiest = busiestFeeders(turns, users);
    int[] wordOfTurn = new int[count];
    IntList words = new IntList();
    IntList links = new IntList();
    IntList chain = new IntList();
    for (int last = count - 1; last >= 0; last--) {
      int next = turns.next.get(last);
      if (next != NO_TURN && busiest[next] == last) {
        continue;
      }
      for (int turn = last; turn != NO_TURN; turn = busiest[turn]) {
        chain.add(turn);
      }
      while (chain.size() > 0) {
        int turn = chain.removeLast();
        wordOfTurn[turn] = words.add(turns.points.get(turn));
      }
      if (next != NO_TURN) {
        links.add(words.add(next));
      }
    }
    int end = words.add(HubLabels.CHAIN_END);
    for (int link : links.toArray()) {
      words.set(link, -4 * (wordOfTurn[words.get(link)] - link));
    }
    int[] firstWord = new int[users.length];
    Arrays.setAll(
        firstWord, place -> turns.first[place] == NO_TURN ? end : wordOfTurn[turns.first[place]]);
    return new Chains(words.toArray(), firstWord);
  }

  /** For each turn, the one before it that brings the most cells. */
  private static int[] busiestFeeders(Turns turns, int[] users) {
    long[] traffic = new long[turns.points.size()];
    for (int place = 0; place < users.length; place++) {
      if (turns.first[place] != NO_TURN) {
        traffic[turns.first[place]] += users[place];
      }
    }
    int[] busiest = new int[traffic.length];
    Arrays.fill(busiest, NO_TURN);
    for (int turn = traffic.length - 1; turn > 0; turn--) {
      int next = turns.next.get(turn);
      traffic[next] += traffic[turn];
      if (busiest[next] == NO_TURN || traffic[turn] > traffic[busiest[next]]) {
        busiest[next] = turn;
      }
    }
    return busiest;
  }

  /** The tree of turns. Each has the next on its way, which precedes it; turn 0 is the hub. */
  private static final class Turns {
    final IntList points = new IntList();
    final IntList next = new IntList();

    /** For each place, the first turn after it. */
    final int[] first;

    private final int[] turnAtPlace;
    private final HubTree tree;
    private final CornerGraph graph;
    private final Clearance clearance;

    Turns(HubTree tree, CornerGraph graph, Clearance clearance) {
      this.tree = tree;
      this.graph = graph;
      this.clearance = clearance;
      first = new int[tree.size()];
      Arrays.fill(first, NO_TURN);
      turnAtPlace = first.clone();
    }

    /** The way from the parent must be there already. */
    void addWayFrom(int place) {
      int parent = tree.parents[place];
      int from = graph.points[tree.nodes[place]];
      int to = graph.points[tree.nodes[parent]];
      int sweepFirst = graph.rule.pivot(from, to);
      int rayFirst = graph.rule.pivot(to, from);
      // Either order will do if it is open; the better one runs straight on through the parent.
      boolean prefersRayFirst = goesStraightOn(from, rayFirst, to, parent);
      boolean takesRayFirst =
          prefersRayFirst ? clearance.isDirect(to, from) : !clearance.isDirect(from, to);
      int pivot = takesRayFirst ? rayFirst : sweepFirst;
      int turn = first[parent];
      if (!goesStraightOn(from, pivot, to, parent)) {
        if (turnAtPlace[parent] == NO_TURN) {
          turnAtPlace[parent] = add(to, turn);
        }
        turn = turnAtPlace[parent];
      }
      first[place] = Point.bend(from, pivot, to) != 0 ? add(pivot, turn) : turn;
    }

    private boolean goesStraightOn(int from, int pivot, int to, int parent) {
      return parent != 0
          && Point.direction(pivot == to ? from : pivot, to)
              == Point.direction(to, points.get(first[parent]));
    }

    private int add(int point, int nextTurn) {
      next.add(nextTurn);
      return points.add(point);
    }
  }
}
