package dev.navbake.proof.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.NavFormatException;
import dev.navbake.NavMap;
import dev.navbake.internal.format.Header;
import dev.navbake.internal.format.Section;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way of opening a file refuses damage, and says which kind it is. */
class DamageTest {
  private static final byte[] SOUND =
      Baked.bytes(Maps.drawn("...", ".#.", "..."), Baked.ALL_ENGINES, Movement.CORNER_CUTTING, 1);

  @TempDir Path folder;

  @Test
  void everyTruncationIsCutShort() throws IOException {
    for (int length = 0; length < SOUND.length; length++) {
      byte[] cut = Arrays.copyOf(SOUND, length);
      checkRefused(cut, "cut short: it has " + length + " bytes, expected ");
      assertThrows(NavFormatException.class, () -> NavMap.wrapUnchecked(ByteBuffer.wrap(cut)));
    }
  }

  @Test
  void everyFlippedBitIsRefused() throws IOException {
    for (int bit = 0; bit < 8 * SOUND.length; bit++) {
      byte[] flipped = SOUND.clone();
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
