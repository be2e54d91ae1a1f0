package dev.navbake.internal.bake.hubs;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.format.HubLabels;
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

  private final CornerGraph graph;
  private final Workers workers;
  private final Budget budget;
  private final CornerLabels labels;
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

  CornerLabels label() {
    while (labels.trees.size() < graph.size()) {
      workers.progress().advance(STAGE, labels.trees.size(), graph.size());
      TreeSample sample = sample();
      do {
        int corner = sample.take();
        labels.add(grow(search(0), corner));
        isHub.set(corner);
        // The cells' labels come out larger than the corners' on all but the narrowest maps.
        budget.checkBytes(labels.entryCount() * HubLabels.RECORD_BYTES / 2);
      } while (sample.uncovered() > sample.size() / 4);
    }
    workers.progress().advance(STAGE, graph.size(), graph.size());
    return labels;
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
