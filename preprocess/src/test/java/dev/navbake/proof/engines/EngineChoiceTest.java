package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.plan.BuildOptions;
import dev.navbake.internal.bake.section.plan.BuiltFile;
import dev.navbake.internal.bake.section.plan.ByteSizes;
import dev.navbake.internal.bake.section.plan.NavBuilder;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@code auto} chooses, what a size budget refuses, and that threads change no byte. */
class EngineChoiceTest {
  private static final List<Engine> LADDER =
      List.of(
          Engine.HUBS,
          Engine.GATES,
          Engine.JPS_PLUS_BB_PLUS,
          Engine.BLJPS5,
          Engine.JPS_PLUS_P,
          Engine.JPS);

  private static final Grid ROOMS = Maps.rooms(64, 64, 9, new Random(1));

  /** Maps of several kinds, since which engine has the smaller file depends on the map. */
  private static final List<Grid> MAPS =
      List.of(
          ROOMS,
          Maps.noise(48, 48, 15, new Random(2)),
          Maps.field(96, 96, 40, new Random(4)),
          Maps.maze(63, 63, 1, new Random(4)));

  @Test
  void eachBudgetGetsTheFirstRungThatFits() throws IOException {
    Set<Engine> chosen = EnumSet.noneOf(Engine.class);
    for (Grid grid : MAPS) {
      Map<Engine, byte[]> named = new TreeMap<>();
      LADDER.forEach(
          rung -> named.put(rung, Baked.bytes(grid, Set.of(rung), Movement.NO_CORNER_CUTTING, 1)));
      for (byte[] file : named.values()) {
        for (int budget : new int[] {file.length, file.length - 1}) {
          Optional<Engine> expected =
              LADDER.stream().filter(rung -> named.get(rung).length <= budget).findFirst();
          if (expected.isPresent()) {
            BuiltFile built = build(grid, Set.of(), budget);
            assertEquals(Set.of(expected.get()), built.engines(), built.choice());
            assertArrayEquals(named.get(expected.get()), Baked.bytes(built));
            checkExplained(expected.get(), budget, built.choice());
            chosen.add(expected.get());
          }
        }
      }
    }
    assertEquals(EnumSet.copyOf(LADDER), chosen, "the maps reach every rung");
  }

  @Test
  void aBakeThatWouldBeLongIsPassedOver() throws IOException {
    BuiltFile built = build(Maps.noise(200, 200, 8, new Random(5)), Set.of(), 1_400_000);
    assertEquals(Set.of(Engine.BLJPS5), built.engines());
    assertTrue(built.choice().endsWith("jps+bb+ would take too long to bake"), built.choice());
  }

  @Test
  void aLongBakeSaysSoBeforeItBegins() {
    Progress stopsAtOnce =
        new Progress() {
          @Override
          public void advance(String stage, long done, long total) {
            throw new AssertionError("began " + stage + " with no warning");
          }

          @Override
          public void warn(String message) {
            throw new CancellationException(message);
          }
        };
    Grid open = Grid.of(1000, 1000, (x, y) -> true);
    BuildOptions options =
        new BuildOptions(Set.of(Engine.JPS_PLUS_BB), Movement.NO_CORNER_CUTTING, 1, 0);
    CancellationException warning =
        assertThrows(
            CancellationException.class,
            () ->
                NavBuilder.build("big.map", Layout.of(open), options, new Workers(1, stopsAtOnce)));
    assertEquals(
        "big.map: baking jps+bb will take roughly 90 minutes; bljps5, jps+p and jps bake in seconds",
        warning.getMessage());
  }

  private static void checkExplained(Engine engine, int budget, String choice) {
    assertTrue(choice.startsWith("chose " + engine + ","), choice);
    assertTrue(choice.contains(ByteSizes.format(budget)), choice);
    assertEquals(1, choice.lines().count(), choice);
    for (Engine passedOver : LADDER.subList(0, LADDER.indexOf(engine))) {
      assertTrue(choice.contains(passedOver + " would not fit"), choice);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theDefaultIsHubsUnderEveryRule(Movement movement) {
    NavMap map = Baked.open(Baked.bytes(ROOMS, Set.of(), movement, 1));
    assertEquals(Engine.HUBS, map.newFinder().engine());
  }

  @Test
  void aBudgetTooSmallForAnyEngineGivesTheLeastSize() throws IOException {
    int least = build(ROOMS, Set.of(Engine.JPS), 0).bytes().limit();
    String message = refusal(Set.of(), least - 1);
    assertTrue(message.contains("(" + least + " bytes)"), message);
    assertFalse(message.contains("auto"), message);
  }

  @ParameterizedTest
  @EnumSource
  void aNamedEngineThatCannotFitSaysWhatItNeeds(Engine engine) throws IOException {
    int needed = build(ROOMS, Set.of(engine), 0).bytes().limit();
    assertEquals(needed, build(ROOMS, Set.of(engine), needed).bytes().limit());
    String message = refusal(Set.of(engine), needed - 1);
    assertTrue(message.startsWith("level.map: " + engine + " needs "), message);
    assertTrue(message.contains("(" + needed + " bytes)"), message);
    assertTrue(message.contains("--max-size"), message);
  }

  @ParameterizedTest
  @EnumSource
  void threadsChangeNoByteOfAnyEngine(Movement movement) throws IOException {
    for (Grid grid : List.of(ROOMS, Maps.noise(48, 40, 20, new Random(5)))) {
      for (Set<Engine> engines : List.of(Baked.ALL_ENGINES, Set.<Engine>of())) {
        BuildOptions options = new BuildOptions(engines, movement, 1, 0);
        byte[] expected = Baked.bytes(Baked.build(grid, options, 1));
        for (int threads : new int[] {2, 3, 8}) {
          assertArrayEquals(expected, Baked.bytes(Baked.build(grid, options, threads)));
        }
      }
    }
  }

  @Test
  void anEngineThatTheFileLacksIsRefusedWithThoseItHas() {
    NavMap map = Baked.open(Baked.bytes(ROOMS, Set.of(Engine.JPS_PLUS), Movement.SQUEEZE, 1));
    assertEquals(
        "the file was not baked for engine hubs; it has [astar, jps, jps+, jps+p]",
        assertThrows(IllegalArgumentException.class, () -> map.newFinder(Engine.HUBS))
            .getMessage());
  }

  private static BuiltFile build(Grid grid, Set<Engine> engines, int budget) throws IOException {
    return Baked.build(grid, new BuildOptions(engines, Movement.NO_CORNER_CUTTING, 1, budget), 1);
  }

  private static String refusal(Set<Engine> engines, int budget) {
    return assertThrows(InputException.class, () -> build(ROOMS, engines, budget)).getMessage();
  }
}
