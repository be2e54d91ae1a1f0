package dev.navbake.internal.bake.section.hubs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.bake.section.rank.HubTree;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChainsTest {
  @ParameterizedTest
  @EnumSource(MoveRule.class)
  void everyChainWalksFromItsViaToTheHubByTurnsAlone(MoveRule rule) {
    Stages stages = Stages.ofField(rule);
    for (HubTree tree : stages.label().trees) {
      stages.graph.straighten(tree, stages.clearance);
      int[] users = new int[tree.size()];
      Arrays.fill(users, 1);
      Chains chains = Chains.of(tree, users, stages.graph, stages.clearance);
      for (int place = 0; place < tree.size(); place++) {
        List<Integer> way = follow(chains, place, stages.graph.points[tree.nodes[place]]);
        assertEquals(stages.graph.points[tree.nodes[0]], way.get(way.size() - 1));
        long cost = 0;
        for (int index = 1; index < way.size(); index++) {
          int from = way.get(index - 1);
          int to = way.get(index);
          assertEquals(
              to, Point.moved(from, Point.direction(from, to), Point.stepsBetween(from, to)));
          assertTrue(stages.grid.isWalkable(from, to));
          assertTrue(
              index < 2 || Point.direction(way.get(index - 2), from) != Point.direction(from, to));
          cost += rule.distance(from, to);
        }
        assertEquals(tree.costs[place], cost);
      }
    }
  }

  private static List<Integer> follow(Chains chains, int place, int via) {
    List<Integer> way = new ArrayList<>(List.of(via));
    for (int at = chains.firstWord[place]; chains.words[at] != HubLabels.CHAIN_END; ) {
      if (chains.words[at] >= 0) {
        way.add(chains.words[at++]);
      } else {
        at += -chains.words[at] / 4;
      }
    }
    return way;
  }
}
