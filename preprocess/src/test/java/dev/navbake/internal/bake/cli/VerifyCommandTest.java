package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.file.NavWriter;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.proof.support.Baked;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VerifyCommandTest extends QueryCommandTestBase {
  private void scenario(String... queries) throws IOException {
    Files.writeString(folder.resolve("a.scen"), "version 1\n0 a " + String.join("\n0 a ", queries));
  }

  @ParameterizedTest
  @EnumSource(Movement.class)
  void passesEveryEngineUnderTheRuleOfTheFile(Movement movement) throws IOException {
    bake("rule.nav", ROOMS, Baked.ALL_ENGINES, movement);
    run(0, "verify rule.nav");
    assertEquals(Engine.values().length, out.lines().filter(line -> line.endsWith(" ok")).count());
    assertHolds("PASSED: 2000 queries under " + movement, out);
  }

  @Test
  void catchesADetourFromLabelsOfAnotherMap() throws IOException {
    Grid oneDoor = Grid.of(10, 6, (x, y) -> ROOMS.isOpen(x, y) && !(x == 4 && y == 0));
    bake("stale.nav", oneDoor, Set.of(Engine.HUBS), Movement.NO_CORNER_CUTTING);
    NavFile rooms = NavFiles.sections(folder.resolve("jps.nav"));
    NavFile stale = NavFiles.sections(folder.resolve("stale.nav"));
    SortedMap<Section, ByteBuffer> sections = new TreeMap<>();
    sections.put(Section.GRID, rooms.section(Section.GRID));
    sections.put(Section.REGIONS, rooms.section(Section.REGIONS));
    sections.put(Section.HUBS, stale.section(Section.HUBS));
    Files.write(folder.resolve("wrong.nav"), NavWriter.assemble(rooms.grid, 1, sections).array());
    scenario("10 6 3 1 5 1 4.00");

    run(1, "verify wrong.nav --scenario a.scen --engine jps,hubs");
    assertEquals(
        """
        hubs, query 3,1 5,1: the path takes 10 straight and 0 diagonal steps, \
        but a shortest one takes 4 straight and 0 diagonal steps
        jps        ok
        hubs       1 wrong
        scenario   ok
        FAILED: 1 query under no-corner-cutting, 0 with no path
        """,
        out);
    run(1, "verify wrong.nav --json");
    assertHolds("\"mismatches\":[{\"engine\":\"hubs\",\"start\":[", out);
  }

  @Test
  void acceptsRoundedLengthsAndZeroForNoPath() throws IOException {
    scenario("10 6 0 0 1 1 1.41", "10 6 0 0 9 0 0", "10 6 2 2 2 2 0", "10 6 0 0 4 1 0");
    run(0, "verify all.nav --scenario a.scen");
    assertHolds("PASSED: 4 queries under no-corner-cutting, 2 with no path", out);
    run(0, "verify all.nav --scenario a.scen --random 6 --json");
    assertHolds("{\"passed\":true,\"queries\":10,", out);
  }

  @Test
  void blamesTheRuleWhenOnlyTheScenarioDiffers() throws IOException {
    scenario("10 6 3 1 5 1 2.83", "10 6 0 0 9 0 9.00");
    run(1, "verify all.nav --scenario a.scen");
    assertHolds("query 3,1 5,1: line 2 gives length 2.8300, but a shortest path has 4.0000", out);
    assertHolds("query 0,0 9,0: line 3 gives length 9.0000, but there is no path", out);
    assertHolds("may assume another movement rule than no-corner-cutting", err);
  }

  @Test
  void passesAMapWithNoOpenCell() throws IOException {
    bake("rock.nav", Grid.of(3, 2, (x, y) -> false), Baked.ALL_ENGINES, Movement.SQUEEZE);
    run(0, "verify rock.nav --random 5");
    assertHolds("5 with no path", out);
  }

  @Test
  void refusesQueriesThatDoNotFit() throws IOException {
    scenario("12 6 0 0 1 1 1.41");
    assertRefused("verify all.nav --scenario a.scen", "map of 12 x 6, but the baked map is 10 x 6");
    scenario("10 6 0 0 1 6 6.41");
    assertRefused("verify all.nav --scenario a.scen", "line 2: the query 0,0 1,6 needs a larger");
    assertRefused("verify all.nav --scenario none.scen", "no such file");
    assertRefused("verify all.nav --random 0", "give from 1");
    assertRefused("verify jps.nav --engine jps,hubs", "not baked for hubs");
  }
}
