package dev.navbake.proof.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.format.Header;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Forgery;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that earlier releases baked still open and answer. This test never writes one. */
class FrozenFilesTest {
  static Stream<Arguments> versionsAndRules() {
    return IntStream.rangeClosed(1, Header.CURRENT_VERSION)
        .boxed()
        .flatMap(version -> Stream.of(Movement.values()).map(rule -> Arguments.of(version, rule)));
  }

  @ParameterizedTest
  @MethodSource("versionsAndRules")
  void eachEngineAnswersAsRecorded(int version, Movement movement) throws IOException {
    Path root = Baked.TESTDATA.resolve("frozen/v" + version);
    Path folder = root.resolve(movement.id());
    Grid grid = Maps.drawn(Files.readAllLines(root.resolve("map.txt")).toArray(String[]::new));
    List<String> lines = Files.readAllLines(folder.resolve("queries.txt"));
    assertTrue(lines.size() > 100);
    for (Engine engine : Engine.values()) {
      Path file = folder.resolve(engine.id() + ".nav");
      // An engine may be newer than an old version.
      if (version == Header.CURRENT_VERSION || Files.exists(file)) {
        assertEquals(version, Forgery.fields(Files.readAllBytes(file)).getInt(Header.VERSION));
        NavMap map = NavMap.open(file.toFile());
        assertEquals(movement, map.movement());
        PathFinder finder = map.newFinder(engine);
        Reference reference = new Reference(grid, movement);
        lines.stream().skip(1).forEach(line -> check(line, finder, reference));
      }
    }
  }

  private static void check(String line, PathFinder finder, Reference reference) {
    String[] fields = line.split(" ");
    int[] ends = Stream.of(fields).limit(4).mapToInt(Integer::parseInt).toArray();
    GridPath path = new GridPath();
    PathStatus status =
        reference.checkFind(finder, new Query(ends[0], ends[1], ends[2], ends[3]), path);
    assertEquals(
        Double.parseDouble(fields[4]),
        status == PathStatus.FOUND ? path.length() : Double.POSITIVE_INFINITY,
        line);
  }
}
