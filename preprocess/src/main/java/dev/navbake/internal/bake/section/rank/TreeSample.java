package dev.navbake.internal.bake.section.rank;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A sample of the shortest paths that no hub covers yet, from which nodes are taken greedily: the
 * one on the most paths first.
 *
 * <p>The trees are laid end to end in preorder, so that a subtree is a range of <em>spots</em>.
 */
final class TreeSample {
  /** Trees are summed in groups, and a node's best group is discounted: it may be near a root. */
  private static final int GROUPS = 16;

  private static final int NO_SPOT = -1;
  private static final int NODE_BITS = Network.NODE_BITS;

  private final boolean complete;
  private final int[] nodes;
  private final int[] parents;
  private final int[] ends;
  private final byte[] groups;

  /** How many uncovered paths from the root pass a spot; 0 once it is covered. */
  private final int[] paths;

  private final int[] firstSpot;
  private final int[] nextSpot;
  private final int[] pathsByGroup;
  private final int[] liveSpots;
  private final PriorityQueue<Long> queue = new PriorityQueue<>(Comparator.reverseOrder());
  private int uncovered;

  /** A {@code complete} sample has a tree from every node that is not yet a hub. */
  TreeSample(List<HubTree> trees, int nodeCount, boolean complete) {
    this.complete = complete;
    int spots = trees.stream().mapToInt(HubTree::size).sum();
    nodes = new int[spots];
    parents = new int[spots];
    ends = new int[spots];
    groups = new byte[spots];
    paths = new int[spots];
    nextSpot = new int[spots];
    firstSpot = new int[nodeCount];
    Arrays.fill(firstSpot, NO_SPOT);
    pathsByGroup = new int[GROUPS * nodeCount];
    liveSpots = new int[nodeCount];
    for (int index = 0; index < trees.size(); index++) {
      append(trees.get(index), index % GROUPS);
    }
    for (int node = 0; node < nodeCount; node++) {
      if (firstSpot[node] != NO_SPOT) {
        queue.add(priority(node));
      }
    }
  }

  int size() {
    return nodes.length;
  }

  int uncovered() {
    return uncovered;
  }

  /** Takes the best node, and strikes out the paths that it covers. Some must be uncovered. */
  int take() {
    while (true) {
      int node = (int) (queue.remove() & ((1 << NODE_BITS) - 1));
      long priority = priority(node);
      if (liveSpots[node] == 0) {
        continue;
      }
      if (!queue.isEmpty() && priority < queue.element()) {
        queue.add(priority);
        continue;
      }
      for (int spot = firstSpot[node]; spot != NO_SPOT; spot = nextSpot[spot]) {
        if (paths[spot] > 0) {
          cover(spot);
        }
      }
      return node;
    }
  }

  private long priority(int node) {
    long sum = 0;
    int most = 0;
    for (int group = 0; group < GROUPS; group++) {
      sum += pathsByGroup[GROUPS * node + group];
      most = Math.max(most, pathsByGroup[GROUPS * node + group]);
    }
    long score = GROUPS * sum - (complete ? 0 : (GROUPS - 1L) * most);
    // Each live spot will be an entry in some label: rank by paths covered for each.
    score = GROUPS * score / (liveSpots[node] + 1);
    return (score << NODE_BITS) | node;
  }

  private void cover(int top) {
    int lost = paths[top];
    uncovered -= lost;
    for (int spot = parents[top]; spot != NO_SPOT; spot = parents[spot]) {
      count(spot, -lost);
    }
    int spot = top;
    while (spot < ends[top]) {
      if (paths[spot] == 0) {
        spot = ends[spot];
      } else {
        liveSpots[nodes[spot]]--;
        count(spot, -paths[spot]);
        spot++;
      }
    }
  }

  private void count(int spot, int change) {
    paths[spot] += change;
    pathsByGroup[GROUPS * nodes[spot] + groups[spot]] += change;
  }

  private void append(HubTree tree, int group) {
    int[] sizes = new int[tree.size()];
    for (int place = tree.size() - 1; place >= 0; place--) {
      sizes[place]++;
      if (place > 0) {
        sizes[tree.parents[place]] += sizes[place];
      }
    }
    int[] spotOf = new int[tree.size()];
    for (int place = 0; place < tree.size(); place++) {
      int parent = place == 0 ? NO_SPOT : spotOf[tree.parents[place]];
      // Until all its children are placed, a spot's end is where the next one goes.
      int spot = place == 0 ? uncovered : ends[parent];
      if (place > 0) {
        ends[parent] += sizes[place];
      }
      spotOf[place] = spot;
      ends[spot] = spot + 1;
      parents[spot] = parent;
      groups[spot] = (byte) group;
      nodes[spot] = tree.nodes[place];
      nextSpot[spot] = firstSpot[nodes[spot]];
      firstSpot[nodes[spot]] = spot;
      liveSpots[nodes[spot]]++;
      count(spot, sizes[place]);
    }
    uncovered += tree.size();
  }
}
