package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.scenario.Scenario;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ScenariosTest extends LevelTestBase {
  @Test
  void readsEachForm() throws IOException {
    assertEquals(
        "2 9x8 1,2 3,4 2.83", only("version 1\n0\tmy maps/a.map\t9\t8\t1\t2\t3\t4\t2.83\n\n"));
    assertEquals("3 9x8 1,2 3,4 2.83", only("\uFEFFVERSION 1.0\r\n\r\n0 a.map 9 8 1 2 3 4 2.83 "));
    assertEquals("1 0x0 1,2 3,4 2.83", only("0 a.map 1 2 3 4 2.83"));
    assertEquals("1 9x8 1,2 3,4 1200000.0", only("0 a.map 9 8 1 2 3 4 1.2e+06"));
  }

  @Test
  void takesTheToleranceFromTheWholeFile() throws IOException {
    assertEquals(0.005, firstTolerance("2.83", "496.10"), 1e-5);
    assertEquals(0.0055, firstTolerance("1060", "8.07107"), 1e-4);
    assertEquals(0.000009, firstTolerance("8.07107", "1005.74"), 1e-6);
    assertEquals(0.00005, firstTolerance("15", "4787"), 1e-5);
    // A hundred diagonals of 1.414213.
    assertTrue(firstTolerance("141.421300") > 100 * Math.sqrt(2) - 141.4213);
    double eightDecimals = firstTolerance("745.79098053");
    assertTrue(eightDecimals > 3e-7 && eightDecimals < 1e-6);
  }

  @Test
  void namesTheLineOfAFault() {
    assertContains("line 2: found 7 columns", refusal("version 1\n0 a.map 1 2 3 4 5"));
    assertContains("line 1: the goal y is '-4'", refusal("0 a.map 1 2 3 -4 5"));
    assertContains("line 1: the length is '2,83'", refusal("0 a.map 1 2 3 4 2,83"));
    assertContains("line 1: the length is 'NaN'", refusal("0 a.map 1 2 3 4 NaN"));
    assertContains("only 'version 1'", refusal("version 2\n"));
    assertContains("no queries", refusal("version 1\n"));
  }

  private String only(String text) throws IOException {
    List<Scenario> all = Scenarios.read(write("a.scen", text));
    assertEquals(1, all.size());
    Scenario s = all.get(0);
    return String.format(
        Locale.ROOT,
        "%d %dx%d %d,%d %d,%d %s",
        s.line(),
        s.width(),
        s.height(),
        s.startX(),
        s.startY(),
        s.goalX(),
        s.goalY(),
        s.length());
  }

  private double firstTolerance(String... lengths) throws IOException {
    String text =
        Arrays.stream(lengths)
            .map(length -> "0 a.map 1 2 3 4 " + length)
            .collect(Collectors.joining("\n"));
    return Scenarios.read(write("a.scen", text)).get(0).tolerance();
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> Scenarios.read(write("a.scen", text)))
        .getMessage();
  }
}
