package dev.navbake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits between the slices of a search do not keep it from ending with the right answer. */
class SlicedSearchTest {
  private static final int MOST_SLICES = 3000;

  private final GridPath path = new GridPath();

  /** A room with a long wall to go round, from (1, 1) to (1, 9), and open ground to its right. */
  private final LiveMap room =
      NavMap.of(40, 12, Movement.NO_CORNER_CUTTING, (x, y) -> y != 5 || x > 8).newLiveMap();

  @Test
  void aDoorThatSwingsInAnotherRoomStarvesNothing() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("../testdata/cases/paths/starve.map")).subList(4, 6);
    NavMap map =
        NavMap.of(5, 2, Movement.NO_CORNER_CUTTING, (x, y) -> rows.get(y).charAt(x) == '.');
    for (Engine engine : map.engines()) {
      ClosedCells closed = map.newClosedCells();
      PathFinder finder = map.newFinder(engine);
      finder.setClosedCells(closed);
      closed.close(1, 0);
      PathStatus status = finder.find(0, 0, 2, 0, 1, path);
      for (int slice = 0; status == PathStatus.IN_PROGRESS && slice < 20; slice++) {
        if (slice % 2 == 0) {
          closed.close(4, 0);
        } else {
          closed.open(4, 0);
        }
        status = finder.resume(1, path);
      }
      assertEquals(PathStatus.FOUND, status);
      assertEquals(4, path.length());
    }
  }

  /** Beside the start, on the path where it has a way round of the same cost, and on its corner. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void anyOneCellMaySwingAtAnyPace(int pace) {
    for (int cell = 0; cell < 12 * 12; cell++) {
      int x = cell % 12;
      int y = cell / 12;
      if (x != 1 || (y != 1 && y != 9)) {
        room.reset();
        checkEnds(slice -> room.setWalkable(x, y, slice / pace % 2 == 0));
      }
    }
  }

  @Test
  void aCostThatSwingsFarAwayStarvesNothing() {
    checkEnds(slice -> room.setCost(39, 0, slice % 2 == 0 ? 3 : 1));
  }

  @Test
  void aCrowdThatMillsAboutOutOfTheWayStarvesNothing() {
    Random random = new Random(1);
    checkEnds(
        slice -> {
          // More edits than the map's log holds.
          for (int edit = 0; edit < 700; edit++) {
            room.setWalkable(12 + random.nextInt(28), random.nextInt(12), random.nextBoolean());
          }
        });
  }

  @Test
  void aShortCutThatIsDugMeanwhileIsTaken() {
    checkEnds(slice -> room.setWalkable(1, 5, true));
    assertEquals(8, path.length());
  }

  @Test
  void aGoalThatIsCutOffMeanwhileEndsTheSearch() {
    PathFinder finder = room.newFinder();
    assertEquals(PathStatus.IN_PROGRESS, finder.find(1, 1, 1, 9, 1, path));
    for (int x = 0; x < 40; x++) {
      room.setWalkable(x, 5, false);
    }
    assertEquals(PathStatus.NO_PATH, finder.resume(1, path));
  }

  private void checkEnds(IntConsumer edit) {
    // With and without an edit before, since the first searches the map as it was made.
    for (int edits = 0; edits < 2; edits++) {
      room.reset();
      room.setWalkable(39, 11, edits == 0);
      PathFinder finder = room.newFinder();
      PathStatus status = finder.find(1, 1, 1, 9, 1, path);
      assertEquals(PathStatus.IN_PROGRESS, status);
      for (int slice = 0; status == PathStatus.IN_PROGRESS && slice < MOST_SLICES; slice++) {
        edit.accept(slice);
        status = finder.resume(1, path);
        assertTrue(finder.nodesExpanded() <= slice + 2);
      }
      assertEquals(PathStatus.FOUND, status);
      assertTrue(room.allows(path));
      assertEquals(room.newFinder(Engine.ASTAR).distance(1, 1, 1, 9), path.cost(), 1e-9);
    }
  }
}
