package dev.navbake.internal.bake.section.rank;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Makes every node a hub, the most important first, in rounds: sample the paths that are still
 * uncovered, then label from the best nodes until a quarter of the sample is left.
 */
public final class Ranking {
  private static final int SAMPLE_PER_NODE = 32;
  private static final int LEAST_TREES = 16;
  private static final int MOST_SPOTS = 1 << 23;

  /** A tree of so many nodes takes far longer to grow than a thread does to start. */
  private static final int WORTH_A_THREAD = 300;

  /** The labels that the trees of each side give. */
  public final List<Labels> labels;

  private final String stage;
  private final List<? extends Network> sides;
  private final int size;
  private final int leastBytesPerEntry;
  private final Workers workers;
  private final Budget budget;

  /** By thread and side. */
  private final PrunedDijkstra[][] searches;

  private final BitSet isHub = new BitSet();
  private final AtomicLong work = new AtomicLong();

  /** Its sequence is part of Java's specification, so the sample is the same everywhere. */
  private final Random random = new Random(0);

  private int latestTreeSize;

  /**
   * @param sides a two-way graph, or a directed one and its reverse
   * @param leastBytesPerEntry what a section takes for each entry, to give up early
   */
  public Ranking(
      String stage,
      List<? extends Network> sides,
      int leastBytesPerEntry,
      Workers workers,
      Budget budget) {
    this.stage = stage;
    this.sides = sides;
    this.leastBytesPerEntry = leastBytesPerEntry;
    this.workers = workers;
    this.budget = budget;
    size = sides.get(0).size();
    labels = sides.stream().map(side -> new Labels(size)).toList();
    searches = new PrunedDijkstra[workers.threads()][sides.size()];
  }

  public long work() {
    return work.get();
  }

  public boolean isDone() {
    return isHub.cardinality() == size;
  }

  public void runRound() {
    workers.progress().advance(stage, isHub.cardinality(), size);
    TreeSample sample = sample();
    do {
      addHub(sample.take());
    } while (sample.uncovered() > sample.size() / 4);
  }

  public void finish() {
    finishAt(size);
  }

  /** Goes on until there are at least so many hubs. */
  public void finishAt(int hubs) {
    while (isHub.cardinality() < hubs) {
      runRound();
    }
    workers.progress().advance(stage, size, size);
  }

  private void addHub(int node) {
    // A root must be in no label of its own while either of its trees grows.
    HubTree[] trees = new HubTree[sides.size()];
    IntConsumer grower = side -> trees[side] = grow(0, side, node);
    if (latestTreeSize >= WORTH_A_THREAD) {
      workers.run(trees.length, () -> grower);
    } else {
      IntStream.range(0, trees.length).forEach(grower);
    }
    latestTreeSize = trees[0].size();
    long entries = 0;
    for (int side = 0; side < trees.length; side++) {
      labels.get(side).add(trees[side]);
      entries += labels.get(side).entryCount();
    }
    isHub.set(node);
    budget.checkBytes(entries * leastBytesPerEntry);
  }

  private TreeSample sample() {
    int[] roots = IntStream.range(0, size).filter(node -> !isHub.get(node)).toArray();
    for (int index = roots.length - 1; index > 0; index--) {
      int other = random.nextInt(index + 1);
      int root = roots[other];
      roots[other] = roots[index];
      roots[index] = root;
    }
    long wanted = Math.min((long) SAMPLE_PER_NODE * size, MOST_SPOTS);
    List<HubTree> trees = new ArrayList<>();
    long spots = 0;
    while (trees.size() < roots.length && spots < wanted) {
      // Half of what seems to be missing, so that a poor guess does not overshoot far.
      long guess = spots == 0 ? 0 : (wanted - spots) * trees.size() / spots / 2;
      int count = (int) Math.min(roots.length - trees.size(), Math.max(guess, LEAST_TREES));
      for (HubTree tree : growAll(Arrays.copyOfRange(roots, trees.size(), trees.size() + count))) {
        trees.add(tree);
        spots += tree.size();
      }
    }
    return new TreeSample(trees, size, trees.size() == roots.length);
  }

  private HubTree[] growAll(int[] roots) {
    HubTree[] trees = new HubTree[roots.length];
    AtomicInteger threads = new AtomicInteger();
    workers.run(
        roots.length,
        () -> {
          int thread = threads.getAndIncrement();
          return index -> trees[index] = grow(thread, index % sides.size(), roots[index]);
        });
    return trees;
  }

  private HubTree grow(int thread, int side, int root) {
    if (searches[thread][side] == null) {
      Labels opposite = labels.get(sides.size() - 1 - side);
      searches[thread][side] = new PrunedDijkstra(sides.get(side), labels.get(side), opposite);
    }
    PrunedDijkstra search = searches[thread][side];
    HubTree tree = search.grow(root);
    budget.checkWork(work.addAndGet(search.work()));
    return tree;
  }
}
