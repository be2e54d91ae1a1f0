package dev.navbake.internal.bake.section.hubs;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Makes every corner a hub, the most important first, in rounds: sample the paths that are still
 * uncovered, then label from the best corners until a quarter of the sample is left.
 */
final class Ranking {
  private static final String STAGE = "ranking corners";
  private static final int SAMPLE_PER_CORNER = 32;
  private static final int LEAST_TREES = 16;
  private static final int MOST_SPOTS = 1 << 23;

  /** A section has at least 25 bytes for each entry of a corner's label on every map measured. */
  private static final int LEAST_BYTES_PER_ENTRY = 16;

  final CornerLabels labels;

  private final CornerGraph graph;
  private final Workers workers;
  private final Budget budget;

  private final PrunedDijkstra[] searches;
  private final BitSet isHub = new BitSet();
  private final AtomicLong work = new AtomicLong();

  /** Its sequence is part of Java's specification, so the sample is the same everywhere. */
  private final Random random = new Random(0);

  Ranking(CornerGraph graph, Workers workers, Budget budget) {
    this.graph = graph;
    this.workers = workers;
    this.budget = budget;
    labels = new CornerLabels(graph.size());
    searches = new PrunedDijkstra[workers.threads()];
  }

  long work() {
    return work.get();
  }

  boolean isDone() {
    return labels.trees.size() == graph.size();
  }

  void runRound() {
    workers.progress().advance(STAGE, labels.trees.size(), graph.size());
    TreeSample sample = sample();
    do {
      int corner = sample.take();
      labels.add(grow(search(0), corner));
      isHub.set(corner);
      budget.checkBytes(labels.entryCount() * LEAST_BYTES_PER_ENTRY);
    } while (sample.uncovered() > sample.size() / 4);
  }

  void finish() {
    while (!isDone()) {
      runRound();
    }
    workers.progress().advance(STAGE, graph.size(), graph.size());
  }

  private TreeSample sample() {
    int[] roots = IntStream.range(0, graph.size()).filter(corner -> !isHub.get(corner)).toArray();
    for (int index = roots.length - 1; index > 0; index--) {
      int other = random.nextInt(index + 1);
      int root = roots[other];
      roots[other] = roots[index];
      roots[index] = root;
    }
    long wanted = Math.min((long) SAMPLE_PER_CORNER * graph.size(), MOST_SPOTS);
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
    return new TreeSample(trees, graph.size(), trees.size() == roots.length);
  }

  private HubTree[] growAll(int[] roots) {
    HubTree[] trees = new HubTree[roots.length];
    AtomicInteger threads = new AtomicInteger();
    workers.run(
        roots.length,
        () -> {
          PrunedDijkstra search = search(threads.getAndIncrement());
          return index -> trees[index] = grow(search, roots[index]);
        });
    return trees;
  }

  private PrunedDijkstra search(int thread) {
    if (searches[thread] == null) {
      searches[thread] = new PrunedDijkstra(graph, labels);
    }
    return searches[thread];
  }

  private HubTree grow(PrunedDijkstra search, int root) {
    HubTree tree = search.grow(root);
    budget.checkWork(work.addAndGet(search.work()));
    return tree;
  }
}
