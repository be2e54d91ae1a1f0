package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingAiMapTest extends LevelTestBase {
  private static final String HEADER = "type octile\nheight 2\nwidth 4\nmap\n";
  private static final String CLEAN = HEADER + ".GS@\nOTW.\n";
  private static final String PICTURE = "...# ###.";

  @Test
  void readsMapsAsPeopleSaveThem() throws IOException {
    for (String text :
        List.of(
            CLEAN,
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.replace("\n", " \t\n"),
            CLEAN.strip(),
            "\n\n" + CLEAN + "\n \n",
            CLEAN.toUpperCase(Locale.ROOT),
            CLEAN.toLowerCase(Locale.ROOT),
            CLEAN.replace("height 2\nwidth 4", "width\t4\nheight  2"))) {
      assertEquals(PICTURE, picture(write("a.map", text)), text);
    }
    assertEquals(PICTURE, picture(write("a.txt", CLEAN)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void readsEveryEncoding(String charset, boolean marked) throws IOException {
    assertEquals(
        PICTURE, picture(write("a.map", ((marked ? "\uFEFF" : "") + CLEAN).getBytes(charset))));
  }

  @Test
  void countsLinesWhenALineEndStraddlesTheBuffer() throws IOException {
    for (int padding = 16_381; padding < 16_386; padding++) {
      assertRefused(
          "line 7, column 2",
          write("a.map", " ".repeat(padding) + "\r\n" + HEADER + "....\r\n.?.."));
    }
  }

  @Test
  void namesTheLineAndColumnOfAFault() throws IOException {
    assertRefused("line 6, column 4: the row has 3 cells", write("a.map", HEADER + "....\n...\n"));
    assertRefused(
        "line 5, column 5: the row has 5 cells", write("a.map", HEADER + ".....\n....\n"));
    assertRefused(
        "line 6, column 1: the file ends after 1 of 2 rows", write("a.map", HEADER + "....\n\n"));
    assertRefused("line 5, column 3: unknown cell '#'", write("a.map", HEADER + "..#.\n....\n"));
    assertRefused("line 7, column 1: there are more rows", write("a.map", CLEAN + "....\n"));
    assertRefused("line 2: the height is missing", write("a.map", "width 1\nmap\n."));
    assertRefused("line 1: the file ends", write("a.map", ""));
  }

  @Test
  void refusesSizesPastTheLimitsFromTheHeader() throws IOException {
    assertRefused("32,767 cells a side", write("a.map", "height 1\nwidth 32768\nmap\n"));
    assertRefused("64 Mi", write("a.map", "height 8193\nwidth 8192\nmap\n"));
    assertRefused("32,767", write("a.map", "height 99999999999999999999999\n"));
    assertRefused("at least one cell", write("a.map", "height 0\nwidth 1\nmap\n"));
  }

  @Test
  void refusesWhatIsNoLevelFile() throws IOException {
    assertRefused("no such file", folder.resolve("absent.map"));
    assertRefused("this is a folder", Files.createDirectory(folder.resolve("sub")));
    assertRefused("not a level file", write("notes.txt", "hello"));
  }

  @Test
  void warnsOfOptionsThatCannotApplyAndFlips() throws IOException {
    Level level =
        level(
            write("a.map", CLEAN),
            new LevelOptions(List.of(), List.of("layer:Floor"), "One", true));
    assertEquals("###. ...#", picture(level.grid()));
    assertEquals(2, level.warnings().size());
    assertContains("--level applies only", level.warnings());
    assertContains("'layer:Floor' does not apply", level.warnings());
  }

  @Test
  void warnsOfAMapWithoutWallsOrWithoutFloor() throws IOException {
    assertContains(
        "no cell is blocked",
        level(write("a.map", HEADER + "....\n...."), LevelOptions.NONE).warnings());
    assertContains(
        "no cell is walkable",
        level(write("a.map", HEADER + "@@@@\n@@@@"), LevelOptions.NONE).warnings());
  }
}
