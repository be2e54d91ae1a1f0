package dev.navbake.internal.bake.section.box;

import java.util.Arrays;

/** Items with keys, in numbered buckets. A bucket is a linked list of entries, in no order. */
final class BucketQueue {
  static final int END = 0;

  private int[] heads = new int[1024];
  private int bucketsUsed;
  private long[] keys = new long[1024];
  private long[] itemsAndLinks = new long[1024];
  private int lastEntry;

  void clear() {
    Arrays.fill(heads, 0, bucketsUsed, END);
    bucketsUsed = 0;
    lastEntry = END;
  }

  void add(int bucket, long key, int item) {
    if (bucket >= heads.length) {
      heads = Arrays.copyOf(heads, 2 * bucket);
    }
    if (++lastEntry == keys.length) {
      keys = Arrays.copyOf(keys, 2 * lastEntry);
      itemsAndLinks = Arrays.copyOf(itemsAndLinks, 2 * lastEntry);
    }
    bucketsUsed = Math.max(bucketsUsed, bucket + 1);
    keys[lastEntry] = key;
    itemsAndLinks[lastEntry] = ((long) item << 32) | heads[bucket];
    heads[bucket] = lastEntry;
  }

  int first(int bucket) {
    return bucket < bucketsUsed ? heads[bucket] : END;
  }

  int next(int entry) {
    return (int) itemsAndLinks[entry];
  }

  int item(int entry) {
    return (int) (itemsAndLinks[entry] >> 32);
  }

  long key(int entry) {
    return keys[entry];
  }
}
