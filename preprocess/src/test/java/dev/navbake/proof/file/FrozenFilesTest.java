package dev.navbake.proof.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Door;
import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.format.Header;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Forgery;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files that earlier releases baked still open and answer. This test never writes one. */
class FrozenFilesTest {
  /** The engines of the first release, each of which has a file. */
  private static final Set<Engine> FIRST_ENGINES = EnumSet.range(Engine.ASTAR, Engine.HUBS);

  @Test
  void thePresentVersionIsFrozen() {
    assertTrue(Files.isDirectory(Baked.TESTDATA.resolve("frozen/v" + Header.CURRENT_VERSION)));
  }

  @ParameterizedTest
  @EnumSource
  void eachEngineOfVersionOneAnswersAsRecorded(Movement movement) throws IOException {
    Path root = Baked.TESTDATA.resolve("frozen/v1");
    Path folder = root.resolve(movement.id());
    Grid grid = Maps.drawn(Files.readAllLines(root.resolve("map.txt")).toArray(String[]::new));
    Reference reference = new Reference(grid, movement);
    GridPath path = new GridPath();
    for (Engine engine : FIRST_ENGINES) {
      PathFinder finder = open(folder.resolve(engine.id() + ".nav"), 1, movement).newFinder(engine);
      recorded(folder.resolve("queries.txt"))
          .forEach(
              (query, length) -> {
                PathStatus status = reference.checkFind(finder, query, path);
                assertEquals(
                    length,
                    status == PathStatus.FOUND ? path.length() : Double.POSITIVE_INFINITY,
                    query::toString);
              });
    }
  }

  @ParameterizedTest
  @EnumSource
  void theFilesOfVersionTwoOpenWholeAndAnswerAsRecorded(Movement movement) throws IOException {
    Path folder = Baked.TESTDATA.resolve("frozen/v2").resolve(movement.id());
    for (SampleLevel level : SampleLevel.values()) {
      for (int size = 1; size <= FrozenFiles.LARGEST_UNIT; size++) {
        String name = FrozenFiles.name(level, size);
        NavMap map =
            open(folder.resolve(name + ".nav"), level == SampleLevel.PLAIN ? 1 : 2, movement);
        assertTrue(map.engines().containsAll(Set.of(Engine.ASTAR, Engine.GATES)));
        checkAnswers(map, level.layout(), recorded(folder.resolve(name + ".txt")));
        checkLevel(map);
      }
    }
  }

  private static void checkAnswers(NavMap map, Layout level, Map<Query, Double> costs) {
    CostReference reference = new CostReference(level, map.movement(), map.agentSize());
    GridPath path = new GridPath();
    for (PathFinder finder : Baked.finders(map)) {
      costs.forEach(
          (query, cost) -> {
            boolean isFound = reference.checkFind(finder, query, path) == PathStatus.FOUND;
            assertEquals(cost, isFound ? path.cost() : Double.POSITIVE_INFINITY, 1e-9);
            assertEquals(
                isFound,
                map.isConnected(query.startX(), query.startY(), query.goalX(), query.goalY()));
          });
    }
  }

  /** The door, the world, and the level's own cells, which digging needs. */
  private static void checkLevel(NavMap map) {
    Door door = map.doors().get(0);
    assertEquals(List.of("Südtor", 6, 3), List.of(door.name(), door.x(1), door.y(1)));
    assertEquals(8 + 32 * (3 + 1 + map.agentSize()), map.worldX(3, 1));
    assertEquals(-4 + 16 * (1 - 3), map.worldY(3, 1));
    LiveMap live = map.newLiveMap();
    assertFalse(live.isWalkable(6, 1));
    live.setWalkable(6, 1, true);
    assertEquals(1, live.cost(6, 1));
  }

  private static NavMap open(Path file, int version, Movement movement) throws IOException {
    assertEquals(version, Forgery.fields(Files.readAllBytes(file)).getInt(Header.VERSION));
    NavMap map = NavMap.open(file.toFile());
    assertEquals(movement, map.movement());
    return map;
  }

  private static Map<Query, Double> recorded(Path file) throws IOException {
    Map<Query, Double> answers = new LinkedHashMap<>();
    for (String line : Files.readAllLines(file)) {
      if (!line.startsWith("#")) {
        String[] fields = line.split(" ");
        int[] ends = Stream.of(fields).limit(4).mapToInt(Integer::parseInt).toArray();
        answers.put(new Query(ends[0], ends[1], ends[2], ends[3]), Double.valueOf(fields[4]));
      }
    }
    assertTrue(answers.size() > 100);
    return answers;
  }
}
