package dev.navbake.bake;

import static dev.navbake.bake.BakeResult.Status.BAKED;
import static dev.navbake.bake.BakeResult.Status.FAILED;
import static dev.navbake.bake.BakeResult.Status.STALE;
import static dev.navbake.bake.BakeResult.Status.UP_TO_DATE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.bake.BakeResult.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class FolderBakeTest extends BakeTestBase {
  private static final String MANIFEST = ".navbake-manifest";

  private final Baker baker = new Baker().threads(3);

  @Test
  void keepsTheTreeAndLeavesOrphansAlone() throws IOException {
    map("levels/a.map");
    Path gone = map("levels/caves/deep, dark.v2.map");
    write("levels/notes.txt", "no level");
    assertEquals(List.of(BAKED, BAKED), bake());
    assertEquals(List.of(UP_TO_DATE, UP_TO_DATE), bake());
    Files.delete(gone);
    assertEquals(List.of(UP_TO_DATE), bake());
    assertEquals(List.of(MANIFEST, "a.nav", "caves/deep, dark.v2.nav"), filesIn(nav()));
  }

  @Test
  void aChangedTilesetBakesJustItsLevels() throws IOException {
    Path stone = tileset("sets/stone.tsx");
    Path wood = tileset("levels/wood.tsx");
    tiled("levels/a.tmx", "../sets/stone.tsx");
    tiled("levels/b.tmx", "wood.tsx");
    tiled("levels/sub/c.tmx", "../../sets/stone.tsx");
    baker.blocked("property:solid");
    bake();
    Files.setLastModifiedTime(wood, FileTime.fromMillis(0));
    Files.writeString(stone, "\n", StandardOpenOption.APPEND);
    assertEquals(List.of(BAKED, UP_TO_DATE, BAKED), bake());
  }

  @Test
  void contentDecidesEvenWithTheSameTimeAndLength() throws IOException {
    FileTime time = Files.getLastModifiedTime(map("levels/a.map", "..@"));
    bake();
    Files.setLastModifiedTime(map("levels/a.map", "@.."), time);
    assertEquals(List.of(BAKED), bake());
  }

  @Test
  void eachOptionThatShapesTheBytesBakesAgain() throws IOException {
    map("levels/a.map");
    bake();
    List<UnaryOperator<Baker>> changes =
        List.of(
            each -> each.engines(Engine.JPS),
            each -> each.movement(Movement.FOUR_WAY),
            each -> each.agentSize(2),
            each -> each.maxBytes(9999),
            each -> each.flipY(true),
            each -> each.blocked("tile:1"),
            each -> each.blocked().walkable("tile:1"),
            each -> each.level("One"));
    for (UnaryOperator<Baker> change : changes) {
      change.apply(baker);
      assertEquals(List.of(BAKED), bake());
    }
    baker.threads(1);
    assertEquals(List.of(UP_TO_DATE), bake());
  }

  @Test
  void aDamagedOutputOrManifestOrAnotherToolBakesAgain() throws IOException {
    map("levels/a.map");
    bake();
    write("nav/a.nav", "damaged");
    assertEquals(List.of(BAKED), bake());
    String manifest = Files.readString(nav().resolve(MANIFEST));
    for (String other :
        List.of(manifest.replaceFirst(" ", " 0"), manifest.replace("a.nav", "%zz"), "")) {
      write("nav/" + MANIFEST, other);
      assertEquals(List.of(BAKED), bake());
    }
  }

  @Test
  void aMovedCheckoutIsStillUpToDate() throws IOException {
    baker.blocked("property:solid");
    tileset("old/t.tsx");
    tiled("old/levels/a.tmx", "../t.tsx");
    baker.bakeAll(List.of(dir.resolve("old/levels")), dir.resolve("old/nav"));
    for (String name : List.of("t.tsx", "levels", "nav")) {
      Files.move(dir.resolve("old/" + name), dir.resolve(name));
    }
    assertEquals(List.of(UP_TO_DATE), bake());
  }

  @Test
  void badLevelsDoNotStopTheOthers() throws IOException {
    write("levels/a.map", "type octile\n");
    map("levels/b.map");
    map("levels/c.map", ".?");
    BakeException e = assertThrows(BakeException.class, this::bake);
    assertEquals(List.of(FAILED, BAKED, FAILED), statuses(e.results()));
    assertTrue(e.getMessage().contains("a.map") && e.getMessage().contains("c.map"));
    e = assertThrows(BakeException.class, this::bake);
    assertEquals(List.of(FAILED, UP_TO_DATE, FAILED), statuses(e.results()));
  }

  @Test
  void aCheckWritesNothingWithOrWithoutAManifest() throws IOException {
    map("levels/a.map");
    map("levels/b.map");
    assertEquals(List.of(STALE, STALE), check());
    assertFalse(Files.exists(nav()));
    bake();
    map("levels/b.map", ".@");
    assertEquals(List.of(UP_TO_DATE, STALE), check());
    Files.delete(nav().resolve(MANIFEST));
    assertEquals(List.of(UP_TO_DATE, STALE), check());
    assertEquals(List.of("a.nav", "b.nav"), filesIn(nav()));
  }

  @Test
  void eachLevelOfAProjectGetsAFile() throws IOException {
    Path project = project("levels/world.ldtk", "One", "Two");
    baker.blocked("layer:Walls");
    assertEquals(List.of(BAKED, BAKED), bake());
    assertEquals(List.of(UP_TO_DATE, UP_TO_DATE), bake());
    assertEquals(List.of(MANIFEST, "world/One.nav", "world/Two.nav"), filesIn(nav()));

    Path single = dir.resolve("one.nav");
    IOException e = assertThrows(BakeException.class, () -> baker.bake(project, single));
    assertTrue(e.getMessage().contains("[One, Two]; pick one with --level"), e.getMessage());
    assertEquals(single, baker.level("Two").bake(project, single).output());
  }

  private Path nav() {
    return dir.resolve("nav");
  }

  private List<Status> bake() throws IOException {
    return statuses(baker.checkOnly(false).bakeAll(List.of(dir.resolve("levels")), nav()));
  }

  private List<Status> check() throws IOException {
    return statuses(baker.checkOnly(true).bakeAll(List.of(dir.resolve("levels")), nav()));
  }

  private static List<Status> statuses(List<BakeResult> results) {
    return results.stream().map(BakeResult::status).toList();
  }
}
