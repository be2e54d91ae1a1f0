package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.format.Section;
import dev.navbake.proof.support.Forgery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a newcomer types first. */
class UsualMistakesTest extends QueryCommandTestBase {
  private static final String LEVEL = "type octile\nheight 1\nwidth 2\nmap\n.@\n";

  @BeforeEach
  void writeLevels() throws IOException {
    Files.writeString(folder.resolve("a.map"), LEVEL);
    Files.writeString(folder.resolve("it's.map"), LEVEL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a.map                             | is no command; begin with one of [bake, path,
          BAKE a.map                        | 'BAKE' is no command; begin with one of [bake, path,
          --json path all.nav 0,0 1,1       | '--json' is no command
          bake --flip_y                     | unknown option '--flip_y'; did you mean '--flip-y'?
          bake a.map b.nav                  | b.nav is no level; put -o before it
          bake  a.map                       | INPUT: the name is empty
          bake a.map it's.map --blocked=top | navbake: 'top' is not a rule
          bake a.map --cost tile:S:3        | --cost takes N:RULE
          bake a.map --wall tile:S:left     | --wall takes SIDE:RULE
          bake a.map --no-entry tile:S:top  | --no-entry takes SIDE:RULE
          path 0,0 1,1 all.nav              | the form is 'navbake path [OPTIONS] FILE START GOAL'
          path all.nav                      | the form is 'navbake path [OPTIONS] FILE START GOAL'
          path all.nav 0 0 1 1              | Invalid value for START: '0' is no cell
          path it's.map 0,0 1,1             | it'\\''s.map'
          path all.nav 0,0 1,1 --engine all | one engine finds a path; name one of [astar, jps,
          path jps.nav 0,0 1,1 --engine a,b | one engine finds a path; name one of [astar, jps]
          path all.nav 0,0 1,1 --png -      | '-' stands for no stream
          render all.nav a.png              | [START GOAL] -o OUT.png'
          render all.nav -o a.jpg           | a.jpg: the picture is a PNG; end its name in .png
          verify all.nav a.scen             | an argument too many; the form is 'navbake verify
          verify all.nav --scenario a.map   | check that this is a Moving AI .scen file
          """)
  void getOneMessageAndWriteNothing(String line, String words) {
    assertRefused(line, words);
    assertFalse(Files.exists(folder.resolve("a.nav")));
    assertFalse(Files.exists(folder.resolve("a.jpg")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          help                                    | Commands:
          help path                               | Usage: navbake path
          path all.nav 0,0 1,1 --engine AUTO      | by hubs
          verify jps.nav --engine ALL --random 1  | astar      ok
          bake a.map --threads 2000000000         | chose hubs
          """)
  void areUnderstoodWhereTheMeaningIsPlain(String line, String words) {
    run(Main.DONE, line);
    assertHolds(words, out);
    assertEquals("", err);
  }

  @ParameterizedTest
  @CsvSource({"--cell-size 8", "--world", "--level A"})
  void inspectSaysThatABakedFileIgnoresTheOptionsOfALevel(String option) {
    run(Main.DONE, "inspect jps.nav " + option);
    assertHolds("the options for a level were ignored", err);
  }

  @Test
  void falseDataIsBlamedOnTheFile() throws IOException {
    bake("hubs.nav", ROOMS, Set.of(Engine.HUBS), Movement.NO_CORNER_CUTTING);
    forge("hubs.nav", Section.HUBS);
    assertRefused("path hubs.nav 0,0 7,3", "hubs.nav: the file holds false data");
    assertRefused("verify hubs.nav", "hubs.nav: the file holds false data");
    assertRefused("inspect hubs.nav", "hubs.nav: the file holds false data");
    forge("all.nav", Section.PRUNED_ARCS);
    assertRefused("render all.nav --arcs -o a.png", "all.nav: the file holds false data");
  }

  /** Fills a section with large numbers, and mends the checksums. */
  private void forge(String name, Section section) throws IOException {
    Path file = folder.resolve(name);
    byte[] sound = Files.readAllBytes(file);
    SortedMap<Long, byte[]> sections = Forgery.sections(sound);
    byte[] content = sections.get(Forgery.type(section));
    for (int at = 0; at < content.length; at++) {
      content[at] = (byte) (at % 4 == 3 ? 0x7F : at);
    }
    Files.write(file, Forgery.assemble(sound, sections));
  }
}
