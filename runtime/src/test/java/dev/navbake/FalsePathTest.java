package dev.navbake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.grid.Point;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paths that a crafted file can give, made directly so that no section's layout matters. */
class FalsePathTest {
  @ParameterizedTest
  @CsvSource({
    "leaves by the side, 0 0 3 0 2 1",
    "leaves by the bottom, 0 0 0 2 2 1",
    "runs far away, 0 0 65535 65535 2 1",
    "stands still, 0 0 0 0 0 0 1 0",
    "has more steps than the map has cells, 0 0 2 0 0 0 2 0"
  })
  void isRefusedBeforeItIsWalked(String flaw, String coordinates) {
    PathFinder finder = NavMap.of(3, 2, Movement.SQUEEZE, (x, y) -> true).newFinder();
    GridPath path = new GridPath();
    finder.find(0, 0, 2, 1, path);
    String[] numbers = coordinates.split(" ");
    path.points.resize(numbers.length / 2);
    for (int index = 0; index < path.size(); index++) {
      int x = Integer.parseInt(numbers[2 * index]);
      path.points.set(index, Point.of(x, Integer.parseInt(numbers[2 * index + 1])));
    }
    Executable[] walks = {
      path::expandToCells,
      () -> finder.smooth(path),
      () -> finder.smooth(path, 1),
      () -> finder.straighten(path)
    };
    for (Executable walk : walks) {
      String message = assertThrows(IllegalStateException.class, walk, flaw).getMessage();
      assertTrue(message.contains("false data"), message);
      assertEquals(numbers.length / 2, path.size());
    }
  }
}
