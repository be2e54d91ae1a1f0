package dev.navbake.bake;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.NavMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HeldOutputTest extends BakeTestBase {
  private static final List<String> FILES = List.of(".navbake-manifest", "a.nav", "b.nav");

  private final WindowsLikeFiles windows = new WindowsLikeFiles();
  private Path output;
  private byte[] old;

  @BeforeEach
  void bakeAndEdit() throws IOException {
    map("levels/a.map");
    map("levels/b.map");
    bake();
    output = dir.resolve("nav/a.nav").toRealPath();
    old = Files.readAllBytes(output);
    map("levels/a.map", "..");
  }

  @Test
  void aVirusScannerIsWaitedFor() throws IOException {
    windows.scans = 3;
    bake();
    assertEquals(0, windows.scans);
    assertEquals(2, width());
  }

  @Test
  void aMappedFileStaysWholeAndIsBakedOnceTheGameHasQuit() throws IOException {
    windows.mapped.add(output);
    assertRefused("a.nav: cannot be replaced", "a running game", "NavMap.read");
    windows.mapped.clear();
    bake();
    assertEquals(2, width());
  }

  @Test
  void aReadOnlyFileIsNotBlamedOnAGame() throws IOException {
    windows.readOnly.add(output);
    assertRefused("a.nav: cannot be replaced", "read-only");
  }

  @Test
  void aMappedOrphanIsPrunedOnceTheGameHasQuit() throws IOException {
    Files.delete(dir.resolve("levels/a.map"));
    windows.mapped.add(output);
    assertRefused("a.nav: cannot be removed", "a running game");
    windows.mapped.clear();
    bake();
    assertEquals(List.of(".navbake-manifest", "b.nav"), filesIn(dir.resolve("nav")));
  }

  private void assertRefused(String... words) throws IOException {
    String message = assertThrows(BakeException.class, this::bake).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
    assertArrayEquals(old, Files.readAllBytes(output));
    assertEquals(FILES, filesIn(dir.resolve("nav")));
  }

  private int width() throws IOException {
    return NavMap.wrap(ByteBuffer.wrap(Files.readAllBytes(output))).width();
  }

  private void bake() throws IOException {
    Path nav = windows.wrap(dir.toRealPath().resolve("nav"));
    List<Path> levels =
        filesIn(dir.resolve("levels")).stream()
            .map(name -> nav.resolveSibling("levels").resolve(name))
            .toList();
    new Baker().threads(1).prune(true).bakeAll(levels, nav);
  }
}
