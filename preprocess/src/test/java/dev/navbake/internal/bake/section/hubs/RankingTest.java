package dev.navbake.internal.bake.section.hubs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.bake.section.rank.Ranking;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.MoveRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankingTest {
  @ParameterizedTest
  @EnumSource(MoveRule.class)
  void twoLabelsGiveTheDistanceInTheGraph(MoveRule rule) {
    Stages stages = Stages.ofField(rule);
    Labels labels = stages.label();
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
        HubSection.rankingOf(graph, Stages.WORKERS, new Budget(100, Long.MAX_VALUE, work -> {}));
    assertEquals("not fit", assertThrows(TooCostlyException.class, tooBig::finish).getMessage());
    assertEquals(1, tooBig.labels.get(0).trees.size());
    Ranking tooLong =
        HubSection.rankingOf(graph, Stages.WORKERS, new Budget(Long.MAX_VALUE, 99, work -> {}));
    assertEquals(
        "take too long to bake",
        assertThrows(TooCostlyException.class, tooLong::finish).getMessage());
  }

  private static long throughBestHub(Labels labels, int from, int to) {
    long best = Cost.INFINITE;
    for (int one = 0; one < labels.length(from); one += 2) {
      for (int other = 0; other < labels.length(to); other += 2) {
        if (Labels.hub(labels.of(from)[one + 1]) == Labels.hub(labels.of(to)[other + 1])) {
          best = Math.min(best, labels.of(from)[one] + labels.of(to)[other]);
        }
      }
    }
    return best;
  }
}
