package dev.navbake.internal.search;

import java.util.Arrays;

/**
 * A cost and a tag for each of many keys, all forgotten at once. Each round adds a lower base to
 * its costs than the one before, so what earlier rounds left behind reads as too much to matter.
 */
final class CostTable {
  /** More than any cost that is stored; a key with none has at least this. */
  static final long UNSET = 1L << 45;

  private static final long FIRST_BASE = 1L << 62;

  private final long[] costsAndTags;
  private long base;

  CostTable(int keyCount) {
    costsAndTags = new long[2 * keyCount];
    restart();
  }

  void clear() {
    base -= UNSET;
    if (base == 0) {
      restart();
    }
  }

  long cost(int key) {
    return costsAndTags[2 * key] - base;
  }

  int tag(int key) {
    return (int) costsAndTags[2 * key + 1];
  }

  void put(int key, long cost, int tag) {
    costsAndTags[2 * key] = base + cost;
    costsAndTags[2 * key + 1] = tag;
  }

  /** Puts a cost if it is less than the one there, with no branch. */
  void lower(int key, long cost, int tag) {
    long gain = base + cost - costsAndTags[2 * key];
    long isLess = gain >> 63;
    costsAndTags[2 * key] += gain & isLess;
    costsAndTags[2 * key + 1] ^= (costsAndTags[2 * key + 1] ^ tag) & isLess;
  }

  /** Once in 131,072 rounds. */
  private void restart() {
    base = FIRST_BASE;
    Arrays.fill(costsAndTags, FIRST_BASE + UNSET);
  }
}
