package dev.navbake.internal.bake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.bake.BakeTestBase;
import dev.navbake.internal.format.Header;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BakeAndInspectTest extends BakeTestBase {
  private String out;
  private String err;

  @Test
  void theOutputGoesBesideTheInputOrWhereToldTo() throws IOException {
    Path level = map("a.map");
    run(0, "bake", level);
    assertEquals(1, out.lines().count());
    assertHas(out, "a.nav: ", "chose hubs");
    assertEquals("", err);
    run(0, "bake", level, "-o", dir.resolve("exact"));
    run(0, "bake", level, "-o", dir.resolve("nav") + "/");
    assertEquals(
        List.of("a.map", "a.nav", "exact", "nav/.navbake-manifest", "nav/a.nav"), filesIn(dir));
  }

  @Test
  void statusesTellStaleFromFailed() throws IOException {
    Path levels = map("levels/a.map").getParent();
    Path nav = dir.resolve("nav");
    run(1, "bake", levels, "-o", nav, "--check");
    assertHas(out, "a.nav: stale");
    map("levels/b.map", ".?");
    run(2, "bake", levels, "-o", nav, "--json");
    assertHas(out, "{\"baked\":1,\"upToDate\":0,\"stale\":0,\"failed\":1,", "\"FAILED\"");
    assertHas(err, "b.map");
    run(0, "bake", levels.resolve("a.map"), "-o", nav, "--check");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--engine=dijkstra | the engines are [astar, jps,",
        "--engine=auto,jps | auto alone",
        "--engine=, | auto alone",
        "--movement=hex | the rules are [no-corner-cutting,",
        "--agent-size=256 | must be 1 to 255, not 256",
        "--threads=0 | at least 1, not 0",
        "--max-size=0 | is no size",
        "--max-size=2XB | is no size",
        "--max-size=10 | jps needs",
        "--blocked=walls | walls",
        "--output= | the name is empty",
        "--engin=jps | did you mean '--engine'"
      })
  void aMistakeGetsOneMessage(String option, String expected) throws IOException {
    run(2, "bake", map("a.map"), option);
    assertHas(err, expected);
    assertEquals(1, err.lines().count(), err);
    assertEquals("", out);
    assertEquals(List.of("a.map"), filesIn(dir));
  }

  @ParameterizedTest
  @CsvSource({"912,912", "2MB,2000000", "1.5 kb,1500", "2MiB,2097152", "1g,1000000000", "7B,7"})
  void sizesAreReadInBothKindsOfUnit(String text, long bytes) {
    assertEquals(bytes, new SizeConverter().convert(text));
  }

  @Test
  void theWrongKindOfFileIsNamed() throws IOException {
    run(2, "bake", dir);
    assertHas(err, "no level file");
    run(2, "inspect", dir);
    assertHas(err, "this is a folder");
    run(2, "inspect", dir.resolve("gone\u001B[2J.nav"));
    assertHas(err, "gone\\u001B[2J.nav: no such file");
    run(0, "bake", map("a.map"));
    run(2, "bake", dir.resolve("a.nav"), "-o", dir.resolve("b.nav"));
    assertHas(err, "this is a baked file");
  }

  @Test
  void inspectDescribesABakedFile() throws IOException {
    Path level = map("a.map", "....@.", ".@@.@.", "....@.");
    run(0, "bake", level, "--engine", "all", "--movement", "SQUEEZE");
    run(0, "inspect", dir.resolve("a.nav"), "--json");
    assertHas(
        out, "\"width\":6,\"height\":3,\"movement\":\"squeeze\"", "\"defaultEngine\":\"hubs\"");
    assertHas(out, "\"walkableCells\":13,\"regions\":2,\"nodes\":", "\"arcsAfterPruning\":");
    assertHas(out, "\"hubs\":", "\"gates\":");
    run(0, "inspect", dir.resolve("a.nav"));
    assertHas(out, "6 x 3", "arcs before pruning", "Dijkstra runs", "end-lookup");
  }

  @Test
  void inspectShowsASectionOfALaterRelease() throws IOException {
    run(0, "bake", map("a.map"), "--engine", "bljps");
    Path file = dir.resolve("a.nav");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(Header.entry(2) + Header.ENTRY_TYPE, 99);
    bytes.putInt(
        Header.TABLE_CHECKSUM, Header.checksum(bytes, Header.BYTES, 3 * Header.ENTRY_BYTES));
    bytes.putInt(Header.CHECKSUM, Header.checksum(bytes, 0, Header.CHECKSUM));
    run(0, "inspect", Files.write(file, bytes.array()));
    assertHas(out, "unknown-99");
  }

  @Test
  void inspectListsTheRulesOfALevel() {
    run(0, "inspect", TESTDATA.resolve("levels/keep.tmx"));
    assertHas(out, "Tiled map, 24 x 16 cells", "113  layer:Walls");
    run(0, "inspect", TESTDATA.resolve("levels/keep.tmx"), "--json");
    assertHas(out, "{\"rule\":\"object:well\",\"cells\":4}");
  }

  @Test
  void helpAndCompletionKnowTheOptions() {
    run(2);
    assertHas(err, "Usage: navbake", "bake", "inspect");
    run(0, "bake", "--help");
    assertHas(out, "--agent-size", "bljps5", "four-way");
    run(0, "completion");
    assertHas(out, "--max-size", "bljps5", "complete -F");
  }

  @Test
  void theBarShowsTheTimeLeftAndIsErased() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    StageBar bar = new StageBar(new Terminal(screen), "boxes", 100, Duration.ofHours(1));
    bar.stepTo(25);
    bar.erase();
    String drawn = screen.toString(UTF_8);
    assertHas(drawn, "boxes  25%", "/ 3:0");
    assertTrue(drawn.endsWith(" \r"));
    assertFalse(drawn.contains("\n"));
  }

  @Test
  void aBarIsErasedHoweverSoonItEnds() {
    for (int round = 0; round < 100; round++) {
      ByteArrayOutputStream screen = new ByteArrayOutputStream();
      new StageBar(new Terminal(screen), "boxes", 100, Duration.ofHours(1)).erase();
      assertTrue(screen.toString(UTF_8).endsWith(" ".repeat(72) + "\r"));
    }
  }

  private void run(int status, Object... words) {
    ByteArrayOutputStream results = new ByteArrayOutputStream();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] args = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    int found = Main.run(args, results, messages);
    out = results.toString(UTF_8);
    err = messages.toString(UTF_8);
    assertEquals(status, found, err);
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text);
    }
  }
}
