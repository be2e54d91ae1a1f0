package dev.navbake.internal.bake.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.navbake.internal.bake.core.Grid;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SchedulerTest {
  @Test
  void smallLevelsTakeOneThreadEachUntilFewAreLeft() {
    assertArrayEquals(new int[] {1, 1, 1, 2, 2, 4}, sharesOfFour(9, 9, 9, 9, 9, 9));
  }

  @Test
  void aBigLevelTakesAllThreads() {
    assertArrayEquals(new int[] {4, 2, 4}, sharesOfFour(200, 9, 9));
  }

  @Test
  void hugeLevelsAreBakedAloneToSpareTheHeap() {
    assertArrayEquals(new int[] {4, 4, 4}, sharesOfFour(800, 800, 800));
  }

  private static int[] sharesOfFour(int... sides) {
    return Scheduler.shares(
        Arrays.stream(sides).mapToObj(side -> Grid.of(side, side, (x, y) -> true)).toList(), 4);
  }
}
