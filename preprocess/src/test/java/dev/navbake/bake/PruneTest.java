package dev.navbake.bake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.bake.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class PruneTest extends BakeTestBase {
  private static final String MANIFEST = ".navbake-manifest";
  private static final String GONE = "caves/deep, dark.nav";

  private final Baker baker = new Baker();
  private Path nav;
  private Path cave;

  @BeforeEach
  void bakeTwoLevels() throws IOException {
    nav = dir.resolve("nav");
    map("levels/a.map");
    cave = map("levels/caves/deep, dark.map");
    bake("levels");
    baker.prune(true);
  }

  @Test
  void aRenamedLevelLeavesNothingBehind() throws IOException {
    Files.move(cave, dir.resolve("levels/b.map"));
    assertEquals(List.of("UP_TO_DATE", "BAKED", "PRUNED"), bake("levels"));
    assertOutputs("a.nav", "b.nav");
    assertFalse(Files.exists(nav.resolve("caves")));
    assertFalse(Files.readString(nav.resolve(MANIFEST)).contains("caves"));
    assertEquals(List.of("UP_TO_DATE", "UP_TO_DATE"), bake("levels"));
  }

  @Test
  void theRecordOutlastsBakesWithoutPruningAndBuildsOfTheTool() throws IOException {
    Files.delete(cave);
    editManifest("navbake ", "navbake 0");
    baker.prune(false);
    assertEquals(List.of("BAKED"), bake("levels"));
    baker.prune(true);
    assertEquals(List.of("UP_TO_DATE", "PRUNED"), bake("levels"));
  }

  @Test
  void filesThatTheBakeDidNotWriteStay() throws IOException {
    Files.copy(nav.resolve("a.nav"), nav.resolve("copy.nav"));
    write("nav/caves/notes.txt", "mine");
    write("nav/" + GONE, "mine too");
    Files.delete(cave);
    assertEquals(List.of("UP_TO_DATE"), bake("levels"));
    assertOutputs("a.nav", GONE, "caves/notes.txt", "copy.nav");
  }

  @Test
  void levelsOfOtherBakesHaveNotGone() throws IOException {
    map("more/b.map");
    bake("more");
    bake("levels/caves");
    assertOutputs("a.nav", "b.nav", GONE, "deep, dark.nav");
  }

  @Test
  void aMovedLevelIsKnownByItsNewPlace() throws IOException {
    Files.move(dir.resolve("levels"), dir.resolve("maps"));
    assertEquals(List.of("UP_TO_DATE", "UP_TO_DATE"), bake("maps"));
    assertEquals(List.of("UP_TO_DATE"), bake("maps/a.map"));
    assertOutputs("a.nav", GONE);
  }

  @Test
  void aFailedBakePrunesNothing() throws IOException {
    Files.move(dir.resolve("levels"), dir.resolve("maps"));
    assertThrows(BakeException.class, () -> bake("levels"));
    assertOutputs("a.nav", GONE);
  }

  @Test
  void aLevelThatLeftItsProjectHasGoneButOneNotAskedForHasNot() throws IOException {
    baker.blocked("layer:Walls");
    project("ldtk/world.ldtk", "One", "Two", "Three");
    bake("ldtk");
    baker.level("One");
    assertEquals(List.of("BAKED"), bake("ldtk"));
    baker.level(null);
    project("ldtk/world.ldtk", "One", "Three");
    assertEquals(List.of("BAKED", "BAKED", "PRUNED"), bake("ldtk"));
    assertOutputs("a.nav", GONE, "world/One.nav", "world/Three.nav");
  }

  @Test
  void aWorldAndItsLevelsSpareEachOther() throws IOException {
    baker.blocked("layer:Walls");
    project("ldtk/world.ldtk", "One", "Two");
    for (boolean world : List.of(false, true, false)) {
      baker.world(world);
      assertFalse(bake("ldtk").contains("PRUNED"));
    }
    assertOutputs("a.nav", GONE, "world.nav", "world/One.nav", "world/Two.nav");
  }

  @Test
  void anEditedManifestReachesNothingOutsideTheFolder() throws IOException {
    Path outside = Files.copy(nav.resolve(GONE), dir.resolve("outside.nav"));
    Files.delete(cave);
    String manifest = Files.readString(nav.resolve(MANIFEST));
    for (String name : List.of("../outside.nav", outside.toString(), "%00", "")) {
      write("nav/" + MANIFEST, manifest.replace("caves/deep%2C+dark.nav", name));
      assertEquals(List.of("UP_TO_DATE"), bake("levels"));
      assertTrue(Files.exists(outside));
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links")
  void noLinkIsFollowed() throws IOException {
    Path elsewhere = Files.move(nav.resolve("caves"), dir.resolve("elsewhere"));
    Files.createSymbolicLink(nav.resolve("caves"), elsewhere);
    Files.delete(cave);
    bake("levels");
    assertEquals(List.of("deep, dark.nav"), filesIn(elsewhere));
  }

  @Test
  void aCheckReportsAnOrphanAndTheCommandThenRemovesIt() throws IOException {
    Files.delete(cave);
    assertTrue(command(1, "--check").contains("dark.nav: stale; its level has gone"));
    assertOutputs("a.nav", GONE);
    assertTrue(command(0, "--json").replace(" ", "").contains("\"pruned\":1"));
    assertOutputs("a.nav");
    command(0, "--check");
  }

  @Test
  void pruningNeedsAFolder() {
    String message =
        assertThrows(IOException.class, () -> baker.bakeAll(List.of(cave))).getMessage();
    assertTrue(message.contains("--prune needs an output folder"), message);
    assertThrows(IOException.class, () -> baker.bake(cave, nav.resolve("a.nav")));
  }

  private String command(int status, String option) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] args = {
      "bake", dir.resolve("levels").toString(), "-o", nav.toString(), "--prune", option
    };
    assertEquals(status, Main.run(args, out, out));
    return out.toString(StandardCharsets.UTF_8);
  }

  private void editManifest(String from, String to) throws IOException {
    write("nav/" + MANIFEST, Files.readString(nav.resolve(MANIFEST)).replace(from, to));
  }

  private List<String> bake(String input) throws IOException {
    return baker.bakeAll(List.of(dir.resolve(input)), nav).stream()
        .map(result -> result.status().name())
        .toList();
  }

  private void assertOutputs(String... names) throws IOException {
    List<String> expected = new ArrayList<>(List.of(MANIFEST));
    expected.addAll(List.of(names));
    assertEquals(expected, filesIn(nav));
  }
}
