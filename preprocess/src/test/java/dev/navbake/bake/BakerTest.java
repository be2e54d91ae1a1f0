package dev.navbake.bake;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class BakerTest extends BakeTestBase {
  private static final Baker.Walkability RING = (x, y) -> y != 1 || x == 0 || x == 3;

  @Test
  void everyWayInAndOutGivesTheSameBytes() throws IOException {
    Baker baker = new Baker();
    ByteBuffer expected = baker.toBuffer(4, 3, RING);
    assertEquals(expected, baker.toBuffer(map("a.map")));
    baker.bake(4, 3, RING, dir.resolve("new/folder/generated.nav"));
    assertArrayEquals(
        expected.array(), Files.readAllBytes(dir.resolve("new/folder/generated.nav")));
    BakeResult result = baker.bake(map("a.map"), dir.resolve("a.nav"));
    assertArrayEquals(expected.array(), Files.readAllBytes(result.output()));
    assertEquals(expected.limit(), result.bytes());
  }

  @Test
  void optionsReachTheFile() throws IOException {
    Baker baker = new Baker().engines(Engine.BLJPS5).movement(Movement.SQUEEZE).agentSize(2);
    NavMap map = NavMap.wrap(baker.flipY(true).toBuffer(4, 4, (x, y) -> y > 0));
    assertEquals(Movement.SQUEEZE, map.movement());
    assertEquals(2, map.agentSize());
    assertEquals(Engine.BLJPS5, map.newFinder().engine());
    assertTrue(map.isWalkable(2, 0) && map.isWalkable(2, 1));
    assertFalse(map.isWalkable(2, 2) || map.isWalkable(3, 0));
  }

  @Test
  void bytesDependOnNeitherThreadsNorLocale() throws IOException {
    Baker baker = new Baker().engines(Engine.values());
    ByteBuffer expected = baker.threads(1).toBuffer(KEEP);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(expected, baker.threads(4).toBuffer(KEEP));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theListenerHearsStagesEndAndWarnings() throws IOException {
    List<String> heard = new ArrayList<>();
    Baker.Listener listener =
        new Baker.Listener() {
          @Override
          public void progress(String stage, long done, long total) {
            heard.add(done == total ? "end" : "step");
          }

          @Override
          public void warning(String message) {
            heard.add(message);
          }
        };
    Path open = map("open.map", "..", "..");
    BakeResult result = new Baker().listener(listener).bake(open, dir.resolve("open.nav"));
    assertEquals(open + ": no cell is blocked; check what marks the walls", heard.get(0));
    assertEquals(heard.subList(0, 1), result.warnings());
    assertEquals("end", heard.get(heard.size() - 1));
  }

  @Test
  void aListenerCanCancelAndTheOldFileStays() throws IOException {
    Path output = write("keep.nav", "old");
    Baker baker =
        new Baker()
            .listener(
                (stage, done, total) -> {
                  throw new CancellationException();
                });
    assertThrows(CancellationException.class, () -> baker.bake(KEEP, output));
    assertEquals("old", Files.readString(output));
    assertEquals(List.of("keep.nav"), filesIn(dir));
  }

  @Test
  void anImpossibleSizeIsRefusedBeforeAnyCellIsAsked() {
    Baker.Walkability unasked =
        (x, y) -> {
          throw new AssertionError("asked");
        };
    IOException e = assertThrows(IOException.class, () -> new Baker().toBuffer(40_000, 1, unasked));
    assertTrue(e.getMessage().contains("32,767"), e.getMessage());
    assertThrows(IOException.class, () -> new Baker().toBuffer(0, 5, unasked));
  }
}
