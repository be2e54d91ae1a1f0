package dev.navbake.internal.bake.section.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The hubs so far, numbered from the most important, and each node's label: the hubs whose trees
 * hold it. An entry is two longs: the cost, then the hub above the node's place in its tree.
 */
public final class Labels {
  private static final long[] EMPTY = {};

  public final List<HubTree> trees = new ArrayList<>();

  private final long[][] entries;
  private final int[] lengths;
  private final int[] nodeOfHub;
  private long entryCount;

  Labels(int nodeCount) {
    entries = new long[nodeCount][];
    Arrays.fill(entries, EMPTY);
    lengths = new int[nodeCount];
    nodeOfHub = new int[nodeCount];
  }

  public static int hub(long hubAndPlace) {
    return (int) (hubAndPlace >>> 32);
  }

  public static int place(long hubAndPlace) {
    return (int) hubAndPlace;
  }

  public static long hubAndPlace(int hub, int place) {
    return ((long) hub << 32) | place;
  }

  /** Makes the root of a tree the next hub. */
  void add(HubTree tree) {
    for (int place = 0; place < tree.size(); place++) {
      int node = tree.nodes[place];
      if (lengths[node] == entries[node].length) {
        entries[node] = Arrays.copyOf(entries[node], lengths[node] / 4 * 6 + 8);
      }
      entries[node][lengths[node]++] = tree.costs[place];
      entries[node][lengths[node]++] = hubAndPlace(trees.size(), place);
    }
    entryCount += tree.size();
    nodeOfHub[trees.size()] = tree.nodes[0];
    trees.add(tree);
  }

  public int nodeOf(int hub) {
    return nodeOfHub[hub];
  }

  public long entryCount() {
    return entryCount;
  }

  /** A node's entries; {@link #length} longs of the array are in use. */
  public long[] of(int node) {
    return entries[node];
  }

  public int length(int node) {
    return lengths[node];
  }

  /** Whether one of the first {@code length} longs of a label gives a way that costs no more. */
  public static boolean covers(long[] label, int length, long[] costToHub, long cost) {
    // The least important hubs are the nearest, and so the likeliest to lie on the way.
    for (int at = length - 2; at >= 0; at -= 2) {
      if (costToHub[hub(label[at + 1])] + label[at] <= cost) {
        return true;
      }
    }
    return false;
  }
}
