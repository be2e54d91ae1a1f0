package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code verify} and {@code bench} on a dynamic scenario. */
class ReplayCommandsTest extends QueryCommandTestBase {
  /** A wall that leaves one row open, a plug for that, and a hole. */
  private static final String PATCHES =
      """
      type patch
      patches 3
      patch 0
      height 5
      width 1
      map
      @
      @
      @
      @
      @
      patch 1
      height 1
      width 2
      map
      @.
      patch 2
      height 1
      width 1
      map
      .
      """;

  private static final String SCENARIO =
      """
      version 2
      height 6
      width 10
      cost 1 octile
      patch a.patch
      commands
      Q 0 3 1 9 1 6
      P 0 0 2 0
      Q 0 1 0 3 0 12
      P 0 1 2 5
      Q 0 1 0 3 0 -1
      P 0 2 2 1
      Q 0 1 0 3 0 4
      Q 0 0 0 1 1 1.4142135623731
      """;

  @BeforeEach
  void writeScenario() throws IOException {
    Files.writeString(folder.resolve("a.patch"), PATCHES);
    Files.writeString(folder.resolve("a.scen"), SCENARIO);
  }

  @Test
  void aBakedEngineAsksForABakedMap() {
    assertRefused("verify a.scen --engine jps,hubs", "for hubs, give a baked map of its size");
    assertRefused("bench a.scen --engine gates", "for gates, give a baked map of its size");
  }

  @Test
  void onePatchIsCountedAsOne() throws IOException {
    Files.writeString(folder.resolve("a.scen"), SCENARIO.substring(0, SCENARIO.indexOf("P 0 1")));
    run(0, "verify a.scen");
    assertHolds("among 1 patch under", out);
  }

  @Test
  void verifyReplaysItAloneOrOverAnyBakedMapOfItsSize() {
    run(0, "verify a.scen");
    assertEquals(
        """
        astar      ok
        jps        ok
        scenario   ok
        PASSED: 5 queries among 3 patches under no-corner-cutting, 1 with no path
        """,
        out);
    String alone = out;
    run(0, "verify --scenario a.scen");
    assertEquals(alone, out);
    run(0, "verify all.nav --scenario a.scen --json");
    assertHolds("{\"passed\":true,\"queries\":5,\"unreachable\":1,", out);
    assertHolds("{\"engine\":\"hubs\",\"wrong\":0}", out);
    assertHolds("\"patches\":3}", out);
  }

  @Test
  void verifyNamesEachWrongLength() throws IOException {
    String wrong = SCENARIO.replace("9 1 6", "9 1 -1").replace("3 0 -1", "3 0 2");
    Files.writeString(folder.resolve("a.scen"), wrong);
    run(1, "verify a.scen");
    assertHolds("query 3,1 9,1: line 7 gives no path, but a shortest path has 6.0000", out);
    assertHolds("query 1,0 3,0: line 11 gives length 2.0000, but there is no path", out);
  }

  @Test
  void benchTimesTheWholeReplay() {
    run(0, "bench a.scen --seconds 0.01 --json");
    assertHolds("\"replay\":[{\"engine\":\"jps\",\"queries\":5,\"patches\":3,\"totalMillis\"", out);
    run(0, "bench all.nav --scenario a.scen --cells --seconds 0.01");
    assertEquals(1, out.lines().filter(line -> line.matches("hubs +5 +3 .*")).count(), out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a.scen  | width 10      | width 99999   | line 3: the map is 99999 x 6
          a.scen  | width 10      | depth 10      | line 3: found 'depth 10' where a line 'width'
          a.scen  | 1 octile      | 2 octile      | only 'cost 1 octile' is read
          a.scen  | a.patch       | b.patch       | b.patch, which is missing
          a.scen  | P 0 2 2 1     | P 0 3 2 1     | line 12: there is no patch 3
          a.scen  | P 0 1 2 5     | P 0 1 9 5     | line 10: patch 1 runs off the map of 10 x 6
          a.scen  | Q 0 3 1 9 1 6 | Q 0 3 6 9 1 6 | line 7: the query runs off the map
          a.scen  | Q 0 3 1 9 1 6 | Q 0 3 1 9 1   | but a command is 'P bucket patch x y' or
          a.scen  | 3 0 -1        | 3 0 -2        | line 11: the length is '-2'
          a.patch | type patch    | type octile   | patches have 'type patch'
          a.patch | patches 3     | patches 4     | the file ends where a line 'patch' belongs
          a.patch | patches 3     | patches 2     | correct their count
          a.patch | patch 1       | patch 7       | line 12: patch 1 belongs here
          a.patch | @.            | @             | a.patch: line 16
          """)
  void aFaultIsNamed(String file, String right, String wrong, String words) throws IOException {
    String text = Files.readString(folder.resolve(file));
    Files.writeString(folder.resolve(file), text.replace(right, wrong));
    assertRefused("verify a.scen", words);
  }

  @Test
  void whatDoesNotGoWithItIsRefused() throws IOException {
    assertRefused("verify", "give a .nav file or a dynamic .scen file");
    assertRefused("verify a.scen --random 5", "leave out --random");
    assertRefused("bench a.scen --extras", "is timed whole");
    assertRefused("verify a.scen --engine hubs", "it has [astar, jps]");
    Files.writeString(folder.resolve("a.scen"), SCENARIO.replace("width 10", "width 11"));
    assertRefused("verify all.nav --scenario a.scen", "all.nav has 10 x 6 cells");
    Files.writeString(folder.resolve("a.scen"), "version 1\n0 a 10 6 0 0 1 0 1\n");
    assertRefused("verify a.scen", "give its baked map, and this file after --scenario");
  }
}
