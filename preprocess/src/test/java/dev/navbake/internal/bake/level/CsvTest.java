package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest extends LevelTestBase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,0,0\n0,0,1\n",
        "1;0;0\r\n0;0;1",
        "1\t0\t0\n0\t0\t1\n",
        "1,0,0,\n0,0,1,\n",
        "1,0,0,\n0,0,1\n",
        "\"1\",\"0\",\"0\"\n\"0\",\"0\",\"1\"\n",
        "\n1, 0, 0\n\n0, 0, 1\n\n",
        ",,\n1,0,0\n,,\n0,0,1\n,,\n",
        "1.0E+00,0,0\n0,0,１\n",
        "sep=;\n1;0;0\n0;0;1\n",
        "\uFEFF1.0,0,0\n0,0,01\n",
        "1,0;0,0;0,0\n0,0;0,0;1,0\n",
        "1,\t0,\t0\n0,\t0,\t1\n"
      })
  void readsWhatSpreadsheetsSave(String text) throws IOException {
    assertEquals("#.. ..#", picture(write("a.csv", text), "tile:1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void matchesTextInAnyEncoding(String charset) throws IOException {
    assertEquals("#. .#", picture(write("a.csv", "é,\"a,b\"\n.,€".getBytes(charset)), "tile:é,€"));
  }

  @Test
  void keepsEmptyRowsWhereCellsMayBeEmpty() throws IOException {
    assertEquals("#.. ... ..#", picture(write("a.csv", "x,,\n,,\n,,x\n"), "tile:x"));
    assertEquals("#.. ... ..#", picture(write("a.tsv", "x\t\t\n\t\t\n\t\tx\n"), "tile:x"));
  }

  @Test
  void takesBlockedCellsOutOfWalkableOnes() throws IOException {
    LevelOptions options =
        new LevelOptions(List.of("tile:2"), List.of("tile:0,2", "tile:-1"), null, false);
    assertEquals(".##.", picture(level(write("a.csv", "0,1,2,-1"), options).grid()));
  }

  @Test
  void warnsOfASlipAmongNumbers() throws IOException {
    Path slip = write("a.csv", "1,1,1,1,1\nP,0,#REF!,0,0");
    assertContains("cell 2,1 holds '#REF!'", level(slip, blocked("tile:1")).warnings());
    assertEquals(List.of(), level(write("a.csv", "wall,floor"), blocked("tile:wall")).warnings());
  }

  @Test
  void listsTheRulesThatFit() throws IOException {
    Path file = write("a.csv", "1,0,0\n0,0,a b");
    String table =
        "These rules fit:\n  tile:0      4 cells\n  tile:1      1 cell\n  'tile:a b'  1 cell";
    assertRefused(table, file);
    assertRefused("'tile:7' names nothing in this file. " + table, file, "tile:7");
    assertRefused("'layer:W=1' names nothing", file, "layer:W=1");
    assertRefused("'walls' is not a rule", file, "walls");
  }

  @Test
  void refusesWhatIsNoRectangle() throws IOException {
    assertRefused("line 2: the row ends after cell 2", write("a.csv", "1,0,0\n0,0\n"), "tile:1");
    assertRefused("line 1: 'A' looks like a heading", write("a.csv", "A,B\n0,1\n"), "tile:1");
    assertRefused("line 1: 'Cave' looks like a heading", write("a.csv", "Cave,\n0,1\n"), "tile:1");
    assertRefused("line 1, column 3: this quote", write("a.csv", "1,\"0\n"), "tile:1");
    assertRefused("no cells", write("a.csv", ",,\n"), "tile:1");
    assertRefused("32,767 cells a side", write("a.csv", "1,".repeat(32_768)), "tile:1");
    assertRefused("32,767 cells a side", write("a.csv", "1\n".repeat(32_768)), "tile:1");
  }
}
