package dev.navbake.internal.search;

import java.util.Arrays;

/**
 * A priority queue of ints whose keys never fall below the last one taken.
 *
 * <p>On a grid many keys equal that one. Those wait on a stack, which costs less than the heap and
 * breaks ties toward the goal. A key is lowered by adding the item again.
 */
public final class OpenList {
  private long[] keys = new long[256];
  private int[] items = new int[256];
  private int heapSize;
  private int[] ties = new int[64];
  private int tieCount;
  private long lastKey;

  public OpenList() {
    clear();
  }

  public void clear() {
    heapSize = 0;
    tieCount = 0;
    lastKey = -1;
    keys[1] = Long.MAX_VALUE;
  }

  /** The least key, or Long.MAX_VALUE if the list is empty. */
  public long leastKey() {
    return tieCount > 0 ? lastKey : keys[1];
  }

  public void add(long key, int item) {
    if (key <= lastKey) {
      if (tieCount == ties.length) {
        ties = Arrays.copyOf(ties, 2 * tieCount);
      }
      ties[tieCount++] = item;
      return;
    }
    if (++heapSize == keys.length) {
      keys = Arrays.copyOf(keys, 2 * heapSize);
      items = Arrays.copyOf(items, 2 * heapSize);
    }
    siftUp(heapSize, key, item);
  }

  /** Removes an item with the least key from a list that is not empty. */
  public int take() {
    if (tieCount > 0) {
      return ties[--tieCount];
    }
    long[] keys = this.keys;
    int[] items = this.items;
    int least = items[1];
    lastKey = keys[1];
    int last = heapSize--;
    long key = keys[last];
    keys[last] = Long.MAX_VALUE;
    if (last > 1) {
      // The hole sinks to a leaf with no branch on the keys; the last item seldom rises far.
      int hole = 1;
      for (int child = 2; child < last; child = 2 * hole) {
        child += (int) ((keys[child + 1] - keys[child]) >>> 63);
        keys[hole] = keys[child];
        items[hole] = items[child];
        hole = child;
      }
      siftUp(hole, key, items[last]);
    }
    return least;
  }

  /** The heap's root is at 1, and the key 0 at index 0 stops the climb. */
  private void siftUp(int from, long key, int item) {
    long[] keys = this.keys;
    int[] items = this.items;
    int hole = from;
    while (keys[hole >> 1] > key) {
      keys[hole] = keys[hole >> 1];
      items[hole] = items[hole >> 1];
      hole >>= 1;
    }
    keys[hole] = key;
    items[hole] = item;
  }
}
