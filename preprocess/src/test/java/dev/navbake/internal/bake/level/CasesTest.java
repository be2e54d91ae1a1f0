package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each file of testdata/cases/levels to the grid that its editor means. */
class CasesTest extends BakedLevelTestBase {
  private static final Path CASES = TESTDATA.resolve("cases/levels");

  static List<String> rows() throws IOException {
    return Files.readAllLines(CASES.resolve("expected.tsv")).stream().skip(1).toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void givesTheGridDue(String row) throws IOException {
    String[] columns = row.split("\t", -1);
    assertEquals(
        columns[2].replace('/', ' '), grid(CASES.resolve(columns[0]), columns[1]), columns[3]);
  }

  @Test
  void aLineAlongABorderIsAWarningOrAThinWall() throws IOException {
    Path file = CASES.resolve("edge-line.tmx");
    assertEquals("..#", grid(file, "--blocked layer:O"));
    assertContains("object 1 on layer 'O', which blocks no cell", err);
    assertContains("--wall lines:layer:O", err);
    assertEquals("00|10", barred(file, "--blocked layer:O --wall lines:layer:O"));
    assertEquals("", err);
  }
}
