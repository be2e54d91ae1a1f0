package dev.navbake.proof.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavFormatException;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.proof.support.Allocation;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Forgery;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sound file gives the same map from any source, and may hold sections from a later release. */
class OpeningTest {
  private static final Movement RULE = Movement.CORNER_CUTTING;
  private static final byte[] SOUND = Baked.bytes(Maps.SAMPLE, Baked.ALL_ENGINES, RULE, 1);

  @TempDir Path folder;

  @Test
  void aFileIsMapped() throws IOException {
    File file = Files.write(folder.resolve("level.nav"), SOUND).toFile();
    checkIsTheSample(NavMap.open(file));
    checkIsTheSample(NavMap.openUnchecked(file));
  }

  @Test
  void aMissingFileIsNoFormatError() {
    File missing = folder.resolve("missing.nav").toFile();
    IOException failure = assertThrows(IOException.class, () -> NavMap.open(missing));
    assertFalse(failure instanceof NavFormatException);
    assertTrue(failure.getMessage().contains("missing.nav"), failure.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aBufferIsReadFromPositionToLimitAndLeftAlone(boolean direct, boolean readOnly)
      throws IOException {
    byte[] noise = new byte[SOUND.length + 20];
    new Random(1).nextBytes(noise);
    ByteBuffer whole =
        direct ? ByteBuffer.allocateDirect(noise.length) : ByteBuffer.allocate(noise.length);
    // A slice, so that an array's offset counts too; the odd position leaves nothing aligned.
    ByteBuffer slice = whole.put(noise).position(2).slice().put(5, SOUND);
    ByteBuffer buffer = readOnly ? slice.asReadOnlyBuffer() : slice;
    buffer.position(5).limit(5 + SOUND.length);
    List<NavMap> maps = List.of(NavMap.wrap(buffer), NavMap.wrapUnchecked(buffer));
    assertEquals(ByteOrder.BIG_ENDIAN, buffer.order());
    assertEquals(5, buffer.position());
    assertEquals(ByteBuffer.wrap(SOUND), buffer);
    buffer.limit(0);
    for (NavMap map : maps) {
      map.newClosedCells().close(0, 0);
      checkIsTheSample(map);
    }
    assertEquals(ByteBuffer.wrap(SOUND), buffer.limit(5 + SOUND.length).position(5));
  }

  @Test
  void aStreamMayTrickleAndIsLeftOpen() throws IOException {
    InputStream trickle =
        new ByteArrayInputStream(withSection(1000, 150_000)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 7));
          }

          @Override
          public void close() {
            fail("the stream is the caller's");
          }
        };
    checkIsTheSample(NavMap.read(trickle));
  }

  @ParameterizedTest
  @CsvSource({"33, 0", "1000, 5", "4294967295, 64"})
  void anUnknownSectionIsSkipped(long type, int length) {
    checkIsTheSample(Baked.open(withSection(type, length)));
  }

  @Test
  void anUnknownSectionIsStillChecked() {
    byte[] bytes = withSection(1000, 5);
    bytes[bytes.length - 1] ^= 1;
    String message =
        assertThrows(NavFormatException.class, () -> NavMap.wrap(ByteBuffer.wrap(bytes)))
            .getMessage();
    assertTrue(message.contains("section unknown-1000"), message);
  }

  @Test
  void openingCopiesNoTableToTheHeap() {
    Grid large = Maps.noise(400, 400, 10, new Random(1));
    byte[] bytes = Baked.bytes(large, Set.of(Engine.JPS_PLUS), RULE, 1);
    Baked.open(bytes);
    assertTrue(Allocation.of(() -> Baked.open(bytes)) < bytes.length / 20);
  }

  private static byte[] withSection(long type, int length) {
    SortedMap<Long, byte[]> sections = Forgery.sections(SOUND);
    sections.put(type, new byte[length]);
    return Forgery.assemble(SOUND, sections);
  }

  private static void checkIsTheSample(NavMap map) {
    assertEquals(
        Maps.draw(Maps.SAMPLE), Maps.draw(Grid.of(map.width(), map.height(), map::isWalkable)));
    assertEquals(RULE, map.movement());
    assertEquals(Baked.ALL_ENGINES, map.engines());
    Reference reference = new Reference(Maps.SAMPLE, RULE);
    GridPath path = new GridPath();
    for (PathFinder finder : Baked.finders(map)) {
      new Scene(Maps.SAMPLE, 1).queries(2).forEach(ask -> reference.checkFind(finder, ask, path));
    }
  }
}
