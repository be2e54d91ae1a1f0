package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.plan.BuildOptions;
import dev.navbake.internal.bake.section.plan.BuiltFile;
import dev.navbake.internal.bake.section.plan.NavBuilder;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Landscapes;
import dev.navbake.proof.support.Maps;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which engines a map with costs gets, and how a bake of {@code gates} behaves. */
class TerrainChoiceTest {
  private static final Workers ONE = new Workers(1, Progress.NONE);
  private static final Set<Engine> AUTO = Set.of();
  private static final Layout SWAMP =
      Layout.of(
          Maps.rooms(40, 40, 9, new Random(1)), Surface.builder(40, 40).cost(3, 3, 500).build());

  @Test
  void autoTakesGatesWhileItFitsAndThenAstar() throws InputException {
    BuiltFile roomy = build(SWAMP, AUTO, 0, ONE);
    assertEquals(Engine.GATES, Baked.open(Baked.bytes(roomy)).newFinder().engine());
    int size = roomy.bytes().limit();
    assertEquals(Set.of(Engine.GATES), build(SWAMP, AUTO, size, ONE).engines());
    BuiltFile tight = build(SWAMP, AUTO, size - 1, ONE);
    assertEquals(Set.of(Engine.ASTAR), tight.engines());
    assertTrue(tight.choice().endsWith(": gates would not fit"), tight.choice());
  }

  @Test
  void autoTakesGatesOnAPlainMapTooNoisyForHubs() throws InputException {
    BuiltFile built = build(Layout.of(Maps.noise(96, 96, 25, new Random(2))), AUTO, 0, ONE);
    assertEquals(Set.of(Engine.GATES), built.engines(), built.choice());
    assertTrue(built.choice().endsWith(": hubs would not fit"), built.choice());
    assertEquals(1, built.bytes().get(8), "the format version");
  }

  @Test
  void aMapTooLargeForGatesIsPassedOverAtOnce() throws InputException {
    Layout huge =
        Layout.of(
            Grid.of(1800, 1800, (x, y) -> true),
            Surface.builder(1800, 1800).diagonal(15_000).build());
    Progress none = (stage, done, total) -> assertEquals("", stage, "a stage began");
    BuiltFile built = build(huge, AUTO, 0, new Workers(1, none));
    assertTrue(built.choice().endsWith(": gates would take too long to bake"), built.choice());
  }

  @Test
  void allMeansAllThatCan() throws InputException {
    BuiltFile built = build(SWAMP, Baked.ALL_ENGINES, 0, ONE);
    NavMap map = Baked.open(Baked.bytes(built));
    assertEquals(Set.of(Engine.ASTAR, Engine.GATES), built.engines());
    assertEquals(built.engines(), map.engines());
    assertThrows(IllegalArgumentException.class, () -> map.newFinder(Engine.JPS));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"ASTAR", "GATES"},
      mode = EnumSource.Mode.EXCLUDE)
  void namingAnotherEngineSaysWhyAndWhichCan(Engine engine) {
    assertEquals(
        "level.map: "
            + engine
            + " needs a map whose steps all cost the same both ways, but this level has costs; the"
            + " engines that can serve it are [astar, gates], or let --engine auto choose",
        assertThrows(InputException.class, () -> build(SWAMP, Set.of(engine, Engine.GATES), 0, ONE))
            .getMessage());
  }

  /** The map has enough tiles and cells for every stage to be split among the threads. */
  @Test
  void threadsChangeNoByteAndEveryStageEnds() throws InputException {
    Layout level = Landscapes.any(120, 100, new Random(3));
    byte[] expected = Baked.bytes(build(level, Set.of(Engine.GATES), 0, ONE));
    Map<String, Long> left = new ConcurrentHashMap<>();
    Workers several = new Workers(3, (stage, done, total) -> left.put(stage, total - done));
    assertArrayEquals(expected, Baked.bytes(build(level, Set.of(Engine.GATES), 0, several)));
    assertEquals(Set.of(0L), Set.copyOf(left.values()), left.toString());
  }

  private static BuiltFile build(Layout level, Set<Engine> engines, int maxBytes, Workers workers)
      throws InputException {
    BuildOptions options = new BuildOptions(engines, Movement.NO_CORNER_CUTTING, 1, maxBytes);
    return NavBuilder.build("level.map", level, options, workers);
  }
}
