package dev.navbake.internal.bake.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.Movement;
import dev.navbake.PathStatus;
import dev.navbake.proof.support.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathCheckerTest {
  private final PathChecker checker =
      new PathChecker(Maps.drawn("..#.#.", "....#.", "....#."), Movement.NO_CORNER_CUTTING);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00 11 31 30       | 4.414213562373095 |
          00 11 31 30       | 4.41421 | length() is 4.41421, but the path is 4.414213562373095 long
          00 30             | 3 | the step from 1,0 to 2,0 is illegal under no-corner-cutting
          00 11 21 30       | 3.83 | the step from 2,1 to 3,0 is illegal under no-corner-cutting
          00 31 30          | 4.41 | 0,0 and 3,1 are not on one straight or diagonal line
          00 11 21 31 30    | 4.41 | the point 2,1 is no turn
          00 11 11 31 30    | 4.41 | the point 1,1 is repeated
          00 11 31          | 3.41 | the path runs from 0,0 to 3,1
          11 31 30          | 3 | the path runs from 1,1 to 3,0
          00 01 31 30       | 5 | the path takes 5 straight and 0 diagonal steps, but a shortest one takes 3 straight and 1 diagonal steps
          """)
  void namesTheFaultOfAPath(String digits, double length, String fault) {
    List<Cell> points =
        Arrays.stream(digits.split(" "))
            .map(xy -> new Cell(xy.charAt(0) - '0', xy.charAt(1) - '0'))
            .toList();
    Answer answer = new Answer(PathStatus.FOUND, points, length);
    assertEquals(
        Optional.ofNullable(fault),
        checker.fault(new Query(0, 0, 3, 0), answer, Optional.of(new Steps(3, 1))));
  }

  @ParameterizedTest
  @CsvSource({"0,5,NO_PATH", "2,4,START_BLOCKED", "0,2,GOAL_BLOCKED", "2,6,OUT_OF_BOUNDS"})
  void acceptsOnlyTheRightStatus(int startX, int goalX, PathStatus right) {
    for (PathStatus status : PathStatus.values()) {
      Answer answer = new Answer(status, List.of(), 0);
      Optional<String> fault =
          checker.fault(new Query(startX, 0, goalX, 0), answer, Optional.empty());
      assertEquals(status == right, fault.isEmpty(), status.name());
    }
  }

  @Test
  void holdsThePathToTheStatus() {
    Answer stale = new Answer(PathStatus.NO_PATH, List.of(new Cell(0, 0)), 0);
    assertEquals(
        Optional.of("the path is not empty, though the status is NO_PATH"),
        checker.fault(new Query(0, 0, 5, 0), stale, Optional.empty()));
    Answer empty = new Answer(PathStatus.FOUND, List.of(), 0);
    assertEquals(
        Optional.of("the path is empty, though the status is FOUND"),
        checker.fault(new Query(0, 0, 0, 0), empty, Optional.of(new Steps(0, 0))));
  }
}
