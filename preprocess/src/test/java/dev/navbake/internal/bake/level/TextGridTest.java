package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextGridTest extends LevelTestBase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1..\n..1\n",
        "1..\r\n..1",
        "1..\r..1\r",
        "\uFEFF\n1..  \n\n..1\t\n\n",
        "1  \n  1",
        "1é€\n\uD83C\uDF32,1",
        "100\n001",
        "1 0 0\n0 0 1",
        "  1  20  0\n -3   0  1 \n",
        "1,0,0\n0,0,1",
        "1\t0\t0\n0\t0\t1",
        "1 . .\n. . 1"
      })
  void readsCharactersOrNumbersInAnyEncoding(String text) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Level level = level(write("a.txt", text.getBytes(charset)), blocked("tile:1"));
      assertEquals("#.. ..#", picture(level.grid()));
      assertEquals(List.of(), level.warnings());
    }
  }

  @Test
  void spacesAreCellsEvenWhereAnEditorStrippedThem() throws IOException {
    assertEquals("#.#. .... ####", picture(write("a.txt", "# # \n    \n####\n"), "tile:#"));
    Level padded = level(write("a.txt", "###\n #\n,##"), blocked("tile:space,comma"));
    assertEquals("... #.# #..", picture(padded.grid()));
    assertContains("filled with spaces", padded.warnings());
  }

  @Test
  void refusesWhatIsNoGrid() throws IOException {
    assertRefused("line 2: the row ends after cell 2", write("a.txt", "###\n#.\n###"), "tile:#");
    assertRefused("line 2: the row ends after cell 2", write("a.txt", "1 1 1\n1 0\n"), "tile:1");
    assertRefused("line 1, column 2: '<U+0009>' is no cell", write("a.txt", "#\t#\n###"), "tile:#");
    assertRefused("no cells", write("a.txt", " \n"), "tile:#");
    assertRefused("32,767 cells a side", write("a.txt", "#".repeat(32_768)), "tile:#");
  }

  @Test
  void tiledsFlipsAreNoPartOfATile() throws IOException {
    Path file = write("a.csv", "5,-2147483643,2147483653,-2147483648,-1,-16777211");
    assertEquals("###...", picture(file, "tile:5"));
    assertEquals("...#..", picture(file, "tile:0"));
    assertEquals(".#..#.", picture(file, "tile:-1,-2147483643"));
    assertEquals("##.", picture(write("a.csv", "−2 147 483 643;1.610.612.741;0"), "tile:5"));
  }

  @Test
  void inAFolderOnlyAGridIsALevel() throws IOException {
    List<Path> grids =
        List.of(
            write("a.txt", "#.\n.#"),
            write("b.txt", "WWWW\nWS.W\nWWWW"),
            write("c.txt", "1 2\n3 4"));
    write("licence.txt", "Permission is granted\nto anyone.\n");
    write("title.txt", "=====\nTitle\n=====\n");
    write("words.txt", "apple\ngrape\nlemon\n");
    write("version.txt", "1.0.0\n");
    write("empty.txt", "");
    write("ragged.txt", "#####\n#..#\n#####");
    List<String> warnings = new ArrayList<>();
    assertEquals(grids, Levels.findIn(folder, blocked("tile:#"), warnings::add));
    assertEquals(1, warnings.size());
    assertContains("ragged.txt: not taken for a level", warnings);
    assertEquals(List.of(), Levels.findIn(folder, blocked("layer:Walls"), warnings::add));
    assertContains("a.txt: not taken for a level, as no rule names tiles", warnings);
  }
}
