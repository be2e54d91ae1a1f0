package dev.navbake.internal.bake.section.hubs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.MoveRule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankingTest {
  @Test
  void theCentreOfAStarIsTakenFirst() {
    TreeSample sample =
        new TreeSample(List.of(star(0, 1, 3), star(1, 0, 3), star(3, 0, 1)), 4, true);
    assertEquals(12, sample.uncovered());
    assertEquals(2, sample.take());
    // Only the paths from each root to itself are left.
    assertEquals(3, sample.uncovered());
  }

  @ParameterizedTest
  @EnumSource(MoveRule.class)
  void twoLabelsGiveTheDistanceInTheGraph(MoveRule rule) {
    Stages stages = Stages.ofField(rule);
    CornerLabels labels = stages.label();
    long[][] expected = stages.graphCosts();
    for (int from = 0; from < expected.length; from++) {
      for (int to = 0; to < expected.length; to++) {
        assertEquals(expected[from][to], throughBestHub(labels, from, to));
      }
    }
  }

  @Test
  void aHopelessRankingIsGivenUp() {
    CornerGraph graph = Stages.ofField(MoveRule.NO_CORNER_CUTTING).graph;
    Ranking tooBig =
        new Ranking(graph, Stages.WORKERS, new Budget(100, Long.MAX_VALUE, work -> {}));
    assertEquals("not fit", assertThrows(TooCostlyException.class, tooBig::finish).getMessage());
    assertEquals(1, tooBig.labels.trees.size());
    Ranking tooLong =
        new Ranking(graph, Stages.WORKERS, new Budget(Long.MAX_VALUE, 99, work -> {}));
    assertEquals(
        "take too long to bake",
        assertThrows(TooCostlyException.class, tooLong::finish).getMessage());
  }

  /** A tree from one tip of a star whose centre is corner 2. */
  private static HubTree star(int root, int tip, int otherTip) {
    return new HubTree(
        new int[] {root, 2, tip, otherTip}, new int[] {0, 0, 1, 1}, new long[] {0, 1, 2, 2});
  }

  private static long throughBestHub(CornerLabels labels, int from, int to) {
    long best = Cost.INFINITE;
    for (int one = 0; one < labels.length(from); one += 2) {
      for (int other = 0; other < labels.length(to); other += 2) {
        if (CornerLabels.hub(labels.of(from)[one + 1])
            == CornerLabels.hub(labels.of(to)[other + 1])) {
          best = Math.min(best, labels.of(from)[one] + labels.of(to)[other]);
        }
      }
    }
    return best;
  }
}
