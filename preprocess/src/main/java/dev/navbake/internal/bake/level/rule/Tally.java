package dev.navbake.internal.bake.level.rule;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Counts tile numbers or colours, to suggest rules for the commonest. */
public final class Tally {
  private static final int MOST_SUGGESTED = 16;

  /**
   * Bounds the memory that a photograph takes. Values first seen after this many are not counted.
   */
  private static final int MOST_COUNTED = 1 << 16;

  private final Map<Integer, long[]> counts = new HashMap<>();

  public void add(int value) {
    long[] count = counts.get(value);
    if (count != null) {
      count[0]++;
    } else if (counts.size() < MOST_COUNTED) {
      counts.put(value, new long[] {1});
    }
  }

  public Set<Integer> values() {
    return new TreeSet<>(counts.keySet());
  }

  /** The commonest first, and the lower of two that are as common. */
  public List<Integer> commonest() {
    return values().stream()
        .sorted(Comparator.comparingLong(value -> -counts.get(value)[0]))
        .limit(MOST_SUGGESTED)
        .toList();
  }
}
