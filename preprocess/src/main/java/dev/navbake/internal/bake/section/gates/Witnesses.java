package dev.navbake.internal.bake.section.gates;

import java.util.Arrays;

/**
 * Looks a few arcs ahead of a node, to tell which shortcuts other ways make needless. A missed way
 * costs only an arc, which a later round drops. For one thread and one round.
 */
final class Witnesses {
  private static final long UNREACHED = Long.MAX_VALUE / 2;

  private final Graph out;
  private final Graph in;

  /**
   * Twice the least cost to each node, plus 1 if that way passes no node that stays. Of two ways
   * that cost the same, the lesser key is then the one that makes the other needless.
   */
  private final long[] keys;

  private final int[] reached;
  private int reachedCount;

  Witnesses(Graph out, Graph in) {
    this.out = out;
    this.in = in;
    keys = new long[out.size()];
    reached = new int[out.size()];
    Arrays.fill(keys, UNREACHED);
  }

  /**
   * Gives a node that stays its arcs in the next round. An arc is needless if a way that costs no
   * more passes another node that stays: both its parts cost less, so by induction they survive.
   *
   * @param newNumbers that of each node in the next round, or -1 for those that go now
   */
  void bridge(int node, int[] newNumbers, Graph into) {
    lower(node, 0);
    for (int arc = out.first[node]; arc < out.first[node + 1]; arc++) {
      int via = out.heads[arc];
      lower(via, 2 * out.costs[arc] + 1);
      lowerPast(via, 2 * out.costs[arc] + (newNumbers[via] < 0 ? 1 : 0));
    }
    for (int index = 1; index < reachedCount; index++) {
      int head = reached[index];
      if ((keys[head] & 1) != 0 && newNumbers[head] >= 0 && !hasWitness(node, head, newNumbers)) {
        into.add(newNumbers[head], keys[head] >> 1);
      }
    }
    forget();
  }

  private void lowerPast(int via, long key) {
    for (int arc = out.first[via], end = out.first[via + 1]; arc < end; arc++) {
      long onward = key + 2 * out.costs[arc];
      if (onward < keys[out.heads[arc]]) {
        lower(out.heads[arc], onward);
      }
    }
  }

  /**
   * Tries the ways of three arcs, by looking one arc back from the head. One that lowers the key
   * passes a node that stays, for no two that go are neighbours.
   */
  private boolean hasWitness(int node, int head, int[] newNumbers) {
    long key = keys[head];
    for (int arc = in.first[head]; arc < in.first[head + 1]; arc++) {
      int last = in.heads[arc];
      long way = keys[last] + 2 * in.costs[arc];
      if (way <= key && last != node && (way < key || newNumbers[last] >= 0)) {
        return true;
      }
    }
    return false;
  }

  private void lower(int node, long key) {
    long old = keys[node];
    if (key < old) {
      keys[node] = key;
      if (old == UNREACHED) {
        reached[reachedCount++] = node;
      }
    }
  }

  private void forget() {
    while (reachedCount > 0) {
      keys[reached[--reachedCount]] = UNREACHED;
    }
  }
}
