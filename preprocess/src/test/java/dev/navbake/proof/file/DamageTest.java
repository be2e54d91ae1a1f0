package dev.navbake.proof.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.NavFormatException;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Doorway;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Placement;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.format.Header;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.Point;
import dev.navbake.proof.support.Allocation;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Forgery;
import dev.navbake.proof.support.Maps;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way of opening a file refuses damage, and says which kind it is. */
class DamageTest {
  private static final byte[] SOUND =
      Baked.bytes(Maps.drawn("...", ".#.", "..."), Baked.ALL_ENGINES, Movement.CORNER_CUTTING, 1);

  /** A file of version 2, with every section that describes a level. */
  private static final byte[] WITH_TERRAIN = smallFileWithTerrain();

  @TempDir Path folder;

  static Stream<Named<byte[]>> soundFiles() {
    return Stream.of(Named.of("version 1", SOUND), Named.of("version 2", WITH_TERRAIN));
  }

  private static byte[] smallFileWithTerrain() {
    Surface surface =
        Surface.builder(3, 3)
            .cost(0, 0, 250)
            .barEntry(2, 1, Surface.Side.LEFT)
            .link(new Surface.Link(1, 1, 0, 0, 100))
            .build();
    Doorway door = new Doorway("a", List.of(Point.of(2, 2)));
    Layout level =
        new Layout(
            Maps.drawn("...", "...", "#.."), surface, List.of(door), Placement.ofCells(8, 8));
    return Baked.bytes(level, Movement.SQUEEZE, 2);
  }

  @ParameterizedTest
  @MethodSource("soundFiles")
  void everyTruncationIsCutShort(byte[] sound) throws IOException {
    for (int length = 0; length < sound.length; length++) {
      byte[] cut = Arrays.copyOf(sound, length);
      checkRefused(cut, "cut short: it has " + length + " bytes, expected ");
      assertThrows(NavFormatException.class, () -> NavMap.wrapUnchecked(ByteBuffer.wrap(cut)));
    }
  }

  @ParameterizedTest
  @MethodSource("soundFiles")
  void everyFlippedBitIsRefused(byte[] sound) throws IOException {
    for (int bit = 0; bit < 8 * sound.length; bit++) {
      byte[] flipped = sound.clone();
      int at = bit / 8;
      flipped[at] ^= (byte) (1 << bit % 8);
      assertThrows(NavFormatException.class, () -> NavMap.wrap(ByteBuffer.wrap(flipped)));
      if (bit % 8 == at % 8) {
        checkRefused(flipped, at < Header.VERSION ? "not a nav file" : "damaged");
      }
    }
  }

  @Test
  void bytesAfterTheEndAreDamage() throws IOException {
    checkRefused(Arrays.copyOf(SOUND, SOUND.length + 1), "damaged: its length");
    checkRefused(Arrays.copyOf(SOUND, SOUND.length + 200_000), "damaged: its length");
  }

  @Test
  void anotherKindOfFileIsNamedAsSuch() throws IOException {
    checkRefused(latin1("type octile\nheight 1\nwidth 1\nmap\n.\n"), "not a nav file: it begins");
    checkRefused(latin1("version https://git-lfs.github.com/spec/v1\nsize 9\n"), "LFS pointer");
  }

  @Test
  void aNewerVersionAsksForANewerRuntime() throws IOException {
    byte[] newer = SOUND.clone();
    int version = Header.CURRENT_VERSION + 1;
    Forgery.fields(newer).putInt(Header.VERSION, version);
    checkRefused(Forgery.mended(newer), "too new: its format version is " + version);
  }

  @Test
  void convertedLineEndsAreRecognised() throws IOException {
    String text = new String(SOUND, StandardCharsets.ISO_8859_1);
    for (String converted :
        List.of(
            text.replace("\r\n", "\n"),
            text.replace("\n", "\r\n"),
            text.replaceAll("\r?\n", "\r\n"),
            text.replace("\n", "\r"))) {
      checkRefused(latin1(converted), "line ends were converted");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8, 0, the format version is 0",
    "16, 0, the width is 0",
    "17, 128, the width is 32771",
    "17, 127, the length of section grid",
    "18, 0, the height is 0",
    "20, 4, the movement rule is 4",
    "21, 0, the agent size is 0",
    "23, 255, the stated length",
    "32, 0, a section's type is 0",
    "36, 1, a section's offset",
    "43, 255, a section's end"
  })
  void aFieldOutOfRangeIsRefusedThoughItsChecksumIsRight(int at, int value, String problem)
      throws IOException {
    byte[] forged = SOUND.clone();
    forged[at] = (byte) value;
    checkRefused(Forgery.mended(forged), "damaged: " + problem);
  }

  @ParameterizedTest
  @EnumSource(names = {"GRID", "REGIONS"})
  void aRequiredSectionMustBeThere(Section section) throws IOException {
    SortedMap<Long, byte[]> sections = Forgery.sections(SOUND);
    sections.remove(Forgery.type(section));
    checkRefused(Forgery.assemble(SOUND, sections), "section " + section.label + " is 0");
  }

  /** So a runtime that knows nothing of terrain refuses such a file, and opens every other. */
  @Test
  void theVersionSaysWhetherThereIsTerrain() throws IOException {
    assertEquals(1, Forgery.fields(SOUND).getInt(Header.VERSION));
    assertEquals(2, Forgery.fields(WITH_TERRAIN).getInt(Header.VERSION));
    byte[] tooOld = WITH_TERRAIN.clone();
    Forgery.fields(tooOld).putInt(Header.VERSION, 1);
    checkRefused(Forgery.mended(tooOld), "damaged: the format version is 1, expected 2");
    byte[] tooNew = SOUND.clone();
    Forgery.fields(tooNew).putInt(Header.VERSION, 2);
    checkRefused(Forgery.mended(tooNew), "damaged: the length of section terrain is 0");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, the length of a step is 0",
    "4, 1, the length of a diagonal is 1",
    "4, 2147483647, the length of a diagonal is 2147483647",
    "8, 0, the least cost is 0",
    "16, 65537, the count of links is 65537",
    "16, 2, the length of section terrain",
    "20, -1, the length of section terrain"
  })
  void aFalseFieldOfTheTerrainIsRefused(int at, int value, String problem) throws IOException {
    SortedMap<Long, byte[]> sections = Forgery.sections(WITH_TERRAIN);
    Forgery.fields(sections.get(Forgery.type(Section.TERRAIN))).putInt(at, value);
    checkRefused(Forgery.assemble(WITH_TERRAIN, sections), "damaged: " + problem);
  }

  @ParameterizedTest
  @EnumSource(names = {"LEVEL_GRID", "FRAME", "TERRAIN"})
  void aSectionOfAKnownLengthMustHaveIt(Section section) throws IOException {
    SortedMap<Long, byte[]> sections = Forgery.sections(WITH_TERRAIN);
    sections.compute(
        Forgery.type(section), (type, bytes) -> Arrays.copyOf(bytes, bytes.length - 1));
    checkRefused(Forgery.assemble(WITH_TERRAIN, sections), "length of section " + section.label);
  }

  @Test
  void onlyAnUncheckedOpenSkipsTheChecksums() throws IOException {
    byte[] damaged = SOUND.clone();
    damaged[damaged.length - 1] ^= 1;
    checkRefused(damaged, "damaged: the checksum of section ");
    File file = Files.write(folder.resolve("trusted.nav"), damaged).toFile();
    assertEquals(3, NavMap.openUnchecked(file).width());
    assertEquals(3, NavMap.wrapUnchecked(ByteBuffer.wrap(damaged)).width());
  }

  @Test
  void aStreamIsNotTrustedForItsLength() {
    byte[] boastful = SOUND.clone();
    Forgery.fields(boastful).putInt(Header.LENGTH, Integer.MAX_VALUE);
    Forgery.mended(boastful);
    Runnable read = () -> checkMessage("stream", "cut short", () -> NavMap.read(stream(boastful)));
    read.run();
    assertTrue(Allocation.of(read) < 1_000_000);
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream zeros =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }
        };
    checkMessage("stream", "not a nav file", () -> NavMap.read(zeros));
    InputStream overlong = new SequenceInputStream(stream(SOUND), zeros);
    checkMessage("stream", "damaged: its length", () -> NavMap.read(overlong));
  }

  private void checkRefused(byte[] bytes, String problem) throws IOException {
    // A new file each time: some systems cannot rewrite one that is still mapped.
    File file = Files.write(Files.createTempFile(folder, "level", ".nav"), bytes).toFile();
    checkMessage(file.getPath(), problem, () -> NavMap.open(file));
    checkMessage("buffer", problem, () -> NavMap.wrap(ByteBuffer.wrap(bytes)));
    checkMessage("stream", problem, () -> NavMap.read(stream(bytes)));
  }

  private static void checkMessage(String name, String problem, Executable open) {
    String message = assertThrows(NavFormatException.class, open).getMessage();
    assertTrue(message.startsWith(name + ": ") && message.contains(problem), message);
  }

  private static InputStream stream(byte[] bytes) {
    return new ByteArrayInputStream(bytes);
  }

  private static byte[] latin1(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
