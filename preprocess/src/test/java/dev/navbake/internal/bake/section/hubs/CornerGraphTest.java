package dev.navbake.internal.bake.section.hubs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import dev.navbake.proof.support.Maps;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CornerGraphTest {
  @Test
  void aPillarHasFourCornersJoinedRoundIt() {
    Stages stages = new Stages(Maps.drawn(".....", "..#..", "....."), MoveRule.NO_CORNER_CUTTING);
    int[] corners = {Point.of(1, 0), Point.of(3, 0), Point.of(1, 2), Point.of(3, 2)};
    assertArrayEquals(corners, stages.graph.points);
    assertArrayEquals(new int[][] {{1, 2}, {0, 3}, {0, 3}, {1, 2}}, stages.graph.neighbours);
  }

  @Test
  void cornersThatFaceEachOtherAreNotJoined() {
    Stages stages =
        new Stages(Maps.drawn("#...", "....", "....", "...#"), MoveRule.NO_CORNER_CUTTING);
    assertArrayEquals(new int[] {Point.of(1, 1), Point.of(2, 2)}, stages.graph.points);
    assertArrayEquals(new int[][] {{}, {}}, stages.graph.neighbours);
  }

  @ParameterizedTest
  @EnumSource(MoveRule.class)
  void everyEdgeIsOpenAndRunsBothWays(MoveRule rule) {
    Stages stages = Stages.ofField(rule);
    CornerGraph graph = stages.graph;
    int edges = 0;
    for (int from = 0; from < graph.size(); from++) {
      for (int to : graph.neighbours[from]) {
        assertTrue(stages.grid.isDirect(graph.points[from], graph.points[to]));
        assertTrue(Arrays.binarySearch(graph.neighbours[to], from) >= 0);
        edges++;
      }
    }
    assertTrue(edges > 2 * graph.size());
  }

  @Test
  void aStraightCorridorIsCrossedInOneStop() {
    Stages stages = new Stages(Maps.noise(3, 5000, 0, new Random(0)), MoveRule.FOUR_WAY);
    CornerScanner scanner = new CornerScanner(stages.corners);
    scanner.connect(Point.of(1, 2500), Corners.BOTH_SLANTS);
    assertEquals(2502, scanner.reach());
    assertTrue(scanner.work() < 100);
  }
}
