package dev.navbake.internal.bake.section.hubs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The hubs so far, numbered from the most important, and each corner's label: the hubs whose trees
 * hold it. An entry is two longs: the cost, then the hub above the corner's place in its tree.
 */
final class CornerLabels {
  private static final long[] EMPTY = {};

  final List<HubTree> trees = new ArrayList<>();

  private final long[][] entries;
  private final int[] lengths;
  private final int[] cornerOfHub;
  private long entryCount;

  CornerLabels(int cornerCount) {
    entries = new long[cornerCount][];
    Arrays.fill(entries, EMPTY);
    lengths = new int[cornerCount];
    cornerOfHub = new int[cornerCount];
  }

  static int hub(long hubAndPlace) {
    return (int) (hubAndPlace >>> 32);
  }

  static int place(long hubAndPlace) {
    return (int) hubAndPlace;
  }

  static long hubAndPlace(int hub, int place) {
    return ((long) hub << 32) | place;
  }

  /** Makes the root of a tree the next hub. */
  void add(HubTree tree) {
    for (int place = 0; place < tree.size(); place++) {
      int corner = tree.corners[place];
      if (lengths[corner] == entries[corner].length) {
        entries[corner] = Arrays.copyOf(entries[corner], lengths[corner] / 4 * 6 + 8);
      }
      entries[corner][lengths[corner]++] = tree.costs[place];
      entries[corner][lengths[corner]++] = hubAndPlace(trees.size(), place);
    }
    entryCount += tree.size();
    cornerOfHub[trees.size()] = tree.corners[0];
    trees.add(tree);
  }

  int cornerOf(int hub) {
    return cornerOfHub[hub];
  }

  long entryCount() {
    return entryCount;
  }

  /** A corner's entries; {@link #length} longs of the array are in use. */
  long[] of(int corner) {
    return entries[corner];
  }

  int length(int corner) {
    return lengths[corner];
  }

  /** Whether one of the first {@code length} longs of a label gives a way that costs no more. */
  static boolean covers(long[] label, int length, long[] costToHub, long cost) {
    // The least important hubs are the nearest, and so the likeliest to lie on the way.
    for (int at = length - 2; at >= 0; at -= 2) {
      if (costToHub[hub(label[at + 1])] + label[at] <= cost) {
        return true;
      }
    }
    return false;
  }
}
