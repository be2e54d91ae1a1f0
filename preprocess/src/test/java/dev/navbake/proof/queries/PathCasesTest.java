package dev.navbake.proof.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.Walker;
import dev.navbake.bake.Baker;
import dev.navbake.proof.support.Baked;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The small maps on which a shortest path is not what a player expects. */
class PathCasesTest {
  private final GridPath path = new GridPath();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tie   | 1 | 1 | 2 | 1 | 1 | [(1, 2)]         | 0",
        "fence | 1 | 0 | 2 | 0 | 1 | [(0, 2)]         | 0",
        "big   | 3 | 0 | 2 | 4 | 3 | [(0, 2), (1, 2)] | 1"
      })
  void approachTakesTheNearSide(
      String name, int size, int x, int y, int goalX, int goalY, String points, double length)
      throws IOException {
    PathFinder finder = bake(name, size).newFinder();
    assertEquals(PathStatus.NEAREST, finder.approach(x, y, goalX, goalY, path));
    assertEquals(points, path.toString());
    assertEquals(length, path.length());
    finder.findNearest(x, y, goalX, goalY, path);
    assertTrue(path.length() >= 4, "findNearest goes the long way, as it was released");
  }

  @Test
  void approachLeavesADoorThatClosedOnTheUnit() throws IOException {
    LiveMap live = bake("door", 1).newLiveMap();
    live.setWalkable(0, 0, false);
    assertEquals(PathStatus.FOUND, live.newFinder().approach(0, 0, 2, 0, path));
    assertEquals("[(0, 0), (2, 0)]", path.toString());
    assertEquals(2, path.cost());
  }

  @Test
  void smoothingForABodyKeepsTheTurnAtACorner() throws IOException {
    PathFinder finder = bake("clip", 2).newFinder();
    finder.find(0, 1, 3, 0, path);
    finder.smooth(path, 2);
    assertEquals(3, path.size());
    finder.smooth(path);
    assertEquals("[(0, 1), (3, 0)]", path.toString());
  }

  @Test
  void straightenLeavesOneTurn() throws IOException {
    PathFinder finder = bake("turns", 1).newFinder();
    finder.find(4, 0, 0, 2, path);
    finder.straighten(path);
    assertEquals("[(4, 0), (2, 0), (0, 2)]", path.toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWalkerThatIsToldItsGoalAtEachStepKeepsItsLine(boolean smooths) throws IOException {
    assertEquals(trail(smooths, false), trail(smooths, true));
  }

  private static List<List<Float>> trail(boolean smooths, boolean asksAgain) throws IOException {
    Walker unit = new Walker(bake("replan", 1).newFinder());
    unit.setSmoothing(smooths);
    unit.placeAt(5.5, 2.5);
    unit.goTo(0.5, 0.5);
    List<List<Float>> trail = new ArrayList<>();
    while (unit.isMoving()) {
      unit.advance(1);
      trail.add(List.of(unit.x(), unit.y()));
      if (asksAgain) {
        unit.goTo(0.5, 0.5);
      }
    }
    assertEquals(6, trail.size());
    assertEquals(List.of(0.5f, 0.5f), trail.get(5));
    return trail;
  }

  private static NavMap bake(String name, int agentSize) throws IOException {
    Baker baker = new Baker().agentSize(agentSize);
    return NavMap.wrap(baker.toBuffer(Baked.TESTDATA.resolve("cases/paths/" + name + ".map")));
  }
}
