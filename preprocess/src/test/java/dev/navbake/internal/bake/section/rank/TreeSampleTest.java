package dev.navbake.internal.bake.section.rank;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class TreeSampleTest {
  @Test
  void theCentreOfAStarIsTakenFirst() {
    TreeSample sample =
        new TreeSample(List.of(star(0, 1, 3), star(1, 0, 3), star(3, 0, 1)), 4, true);
    assertEquals(12, sample.uncovered());
    assertEquals(2, sample.take());
    // Only the paths from each root to itself are left.
    assertEquals(3, sample.uncovered());
  }

  /** A tree from one tip of a star whose centre is node 2. */
  private static HubTree star(int root, int tip, int otherTip) {
    return new HubTree(
        new int[] {root, 2, tip, otherTip}, new int[] {0, 0, 1, 1}, new long[] {0, 1, 2, 2});
  }
}
