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
   * Twice the least cost to each node, plus 1 if that way is the <em>only</em> one. Of two ways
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

  /** For each arc of a node, notes how many shortcuts from that node its head would leave. */
  void countShortcuts(int node, boolean[] mayGo, int[] shortcutsByArc) {
    int[] heads = out.heads;
    long[] costs = out.costs;
    lower(node, 0);
    for (int arc = out.first[node]; arc < out.first[node + 1]; arc++) {
      lower(heads[arc], 2 * costs[arc]);
      for (int next = out.first[heads[arc]]; next < out.first[heads[arc] + 1]; next++) {
        long key = 2 * (costs[arc] + costs[next]) + 1;
        lower(heads[next], keys[heads[next]] == key ? key - 1 : key);
      }
    }
    for (int arc = out.first[node]; arc < out.first[node + 1]; arc++) {
      int via = heads[arc];
      int count = 0;
      for (int next = out.first[via]; mayGo[via] && next < out.first[via + 1]; next++) {
        count += keys[heads[next]] == 2 * (costs[arc] + costs[next]) + 1 ? 1 : 0;
      }
      shortcutsByArc[arc] = count;
    }
    forget();
  }

  /**
   * Gives a node that stays its arcs in the next round. An arc is needless if a way that costs no
   * more passes another node that stays: both its parts cost less, so by induction they survive.
   *
   * @param newNumbers that of each node in the next round, or -1 for those that go now
   */
  void bridge(int node, int[] newNumbers, Graph into) {
    int[] heads = out.heads;
    long[] costs = out.costs;
    lower(node, 0);
    for (int arc = out.first[node]; arc < out.first[node + 1]; arc++) {
      int via = heads[arc];
      int isOnly = newNumbers[via] < 0 ? 1 : 0;
      lower(via, 2 * costs[arc] + 1);
      for (int next = out.first[via]; next < out.first[via + 1]; next++) {
        lower(heads[next], 2 * (costs[arc] + costs[next]) + isOnly);
      }
    }
    for (int index = 1; index < reachedCount; index++) {
      int head = reached[index];
      if ((keys[head] & 1) != 0 && newNumbers[head] >= 0 && !hasWitness(node, head, newNumbers)) {
        into.add(newNumbers[head], keys[head] >> 1);
      }
    }
    forget();
  }

  /** Tries the ways of three arcs, by looking one arc back from the head. */
  private boolean hasWitness(int node, int head, int[] newNumbers) {
    long key = keys[head];
    for (int arc = in.first[head]; arc < in.first[head + 1]; arc++) {
      int last = in.heads[arc];
      long way = keys[last] + 2 * in.costs[arc];
      if (way <= key && last != node && (way < key || newNumbers[last] >= 0)) {
        // A cheaper way past nodes that go has a node that stays between them.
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
