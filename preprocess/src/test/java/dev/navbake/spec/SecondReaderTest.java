package dev.navbake.spec;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.NavFormatException;
import dev.navbake.NavMap;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Dijkstra;
import dev.navbake.internal.bake.tools.check.PathChecker;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.Steps;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import dev.navbake.spec.BadFile.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A reader that knows only format-spec.md agrees with the tool, the runtime and the reference. */
class SecondReaderTest {
  /** By the number that the specification gives each. */
  private static final List<String> RULES =
      List.of("no-corner-cutting", "corner-cutting", "squeeze", "four-way");

  private static final Map<Kind, String> RUNTIME_WORDS =
      Map.of(
          Kind.LFS_POINTER,
          "Git LFS pointer",
          Kind.LINE_ENDS,
          "line ends were converted",
          Kind.NOT_NAV,
          "not a nav file",
          Kind.CUT_SHORT,
          "is cut short",
          Kind.TOO_NEW,
          "is too new",
          Kind.DAMAGED,
          "is damaged");

  @ParameterizedTest
  @EnumSource(Movement.class)
  void everySectionMeansWhatTheSpecificationSays(Movement movement) {
    Random random = new Random(5);
    List<Grid> grids =
        List.of(
            Maps.SAMPLE,
            Maps.drawn("."),
            Maps.drawn("#"),
            Grid.of(26, 6, (x, y) -> x < 3 || x > 23),
            Maps.noise(17, 14, 15, random),
            Maps.noise(15, 22, 38, random),
            Maps.rooms(24, 16, 4, random),
            Maps.maze(19, 17, 2, random),
            Maps.field(30, 23, 12, random));
    int paths = 0;
    for (Grid grid : grids) {
      SecondReader reader = read(Baked.bytes(grid, Baked.ALL_ENGINES, movement, 1), grid, movement);
      assertEquals(14, reader.frame.sections.size());
      assertEquals(6, reader.searchers.size());
      paths += compare(reader, grid, movement, random, true);
    }
    assertTrue(paths > 300, "only " + paths + " queries had a path");
  }

  /** Its ends are over 192 tiles apart, which is the last class. */
  @ParameterizedTest
  @EnumSource(Movement.class)
  void hubsAnswerAlongALongStrip(Movement movement) {
    Random random = new Random(6);
    Grid grid =
        Grid.of(2000, 3, (x, y) -> x % 8 != 2 || y == 2 * (x / 8 % 2) || random.nextInt(3) > 0);
    SecondReader reader = read(Baked.bytes(grid, Set.of(Engine.HUBS), movement, 1), grid, movement);
    assertEquals(80, compare(reader, grid, movement, random, false));
  }

  @Test
  void theAgentSizeIsAlreadyApplied() {
    byte[] bytes =
        Baked.bytes(Maps.drawn("....", "...#", "...."), Set.of(Engine.JPS), Movement.SQUEEZE, 2);
    assertEquals(
        2, read(bytes, Maps.drawn("..##", "..##", "####"), Movement.SQUEEZE).frame.agentSize);
  }

  @Test
  void frozenFilesKeepTheSpecification() throws IOException {
    for (String rule : RULES) {
      for (Engine engine : EnumSet.complementOf(EnumSet.of(Engine.GATES))) {
        Path file = Baked.TESTDATA.resolve("frozen/v1/" + rule + "/" + engine.id() + ".nav");
        Frame frame = new SecondReader(Files.readAllBytes(file)).frame;
        assertEquals(frame.file.length, frame.file.firstUndecoded(), file.toString());
      }
    }
  }

  @Test
  void badFilesAreToldApartAsByTheRuntime() {
    byte[] sound = Baked.bytes(Maps.drawn("..", ".#"), Set.of(Engine.HUBS), Movement.SQUEEZE, 1);
    for (int at = 0; at < sound.length; at++) {
      assertRefused(Kind.CUT_SHORT, Arrays.copyOf(sound, at));
      byte[] flipped = sound.clone();
      flipped[at] ^= 0x10;
      assertRefused(at < 8 ? Kind.NOT_NAV : at < 12 ? Kind.TOO_NEW : Kind.DAMAGED, flipped);
    }
    assertRefused(Kind.DAMAGED, Arrays.copyOf(sound, sound.length + 1));
    String text = new String(sound, StandardCharsets.ISO_8859_1);
    for (String lineEnd : List.of("\r?\n", "\n")) {
      for (String replacement : List.of("\r\n", "\r")) {
        assertRefused(Kind.LINE_ENDS, latin1(text.replaceAll(lineEnd, replacement)));
      }
    }
    assertRefused(Kind.LINE_ENDS, latin1(text.replace("\r\n", "\n")));
    assertRefused(Kind.LFS_POINTER, latin1("version https://git-lfs.github.com/spec/v1\n"));
  }

  @Test
  void theReaderUsesOnlyTheJdkAndItself() {
    classes()
        .that()
        .haveNameNotMatching(".*Test")
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching("(\\[+L)?(java\\..*|dev\\.navbake\\.spec\\.(?!\\w*Test\\b).*)|\\[+[A-Z]")
        .check(ArchConfiguration.withThreadLocalScope(SecondReaderTest::importThisPackage));
  }

  /** Names are enough, and to read the classes behind them takes seconds. */
  private static JavaClasses importThisPackage(ArchConfiguration configuration) {
    configuration.setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter().importPackagesOf(SecondReader.class);
  }

  static SecondReader read(byte[] bytes, Grid grid, Movement movement) {
    SecondReader reader = new SecondReader(bytes);
    assertEquals(bytes.length, reader.frame.file.firstUndecoded(), "the first unexplained byte");
    assertEquals(movement.id(), RULES.get(reader.frame.rule));
    Board board = reader.board;
    assertEquals(
        Maps.draw(grid),
        Maps.draw(Grid.of(board.width, board.height, (x, y) -> board.isOpen(new Xy(x, y)))));
    return reader;
  }

  /** Returns how many of its 80 queries had a path. */
  private static int compare(
      SecondReader reader, Grid grid, Movement movement, Random random, boolean searches) {
    List<Xy> open = reader.board.openCells;
    Dijkstra dijkstra = new Dijkstra(grid, movement);
    PathChecker checker = new PathChecker(grid, movement);
    Hubs hubs = reader.hubs.orElseThrow();
    String drawing = Maps.draw(grid);
    int paths = 0;
    for (int round = 0; round < 8 && !open.isEmpty(); round++) {
      Xy start = open.get(round == 0 ? 0 : random.nextInt(open.size()));
      dijkstra.startAt(start.x(), start.y());
      for (int index = 0; index < 10; index++) {
        Xy goal = round + index == 0 ? start : open.get(random.nextInt(open.size()));
        Query query = new Query(start.x(), start.y(), goal.x(), goal.y());
        Optional<Steps> shortest = dijkstra.stepsTo(goal.x(), goal.y());
        String where = movement + ", " + query + drawing;
        assertEquals(
            shortest.isPresent(),
            reader.regions.get(start).equals(reader.regions.get(goal)),
            where);
        for (boolean usesClasses : List.of(true, false)) {
          Answer answer = answerOf(hubs.find(start, goal, usesClasses));
          assertEquals(Optional.empty(), checker.fault(query, answer, shortest), where);
        }
        if (shortest.isPresent() && searches) {
          long cost = Costs.SEARCH.of(shortest.get().straight(), shortest.get().diagonal());
          reader.searchers.forEach(
              (name, searcher) ->
                  assertEquals(cost, searcher.cost(start, goal), () -> name + ", " + where));
        }
        paths += shortest.isPresent() ? 1 : 0;
      }
    }
    return paths;
  }

  private static Answer answerOf(Optional<Hubs.Route> found) {
    if (found.isEmpty()) {
      return new Answer(PathStatus.NO_PATH, List.of(), 0);
    }
    long cost = found.get().cost();
    int diagonal = (int) Costs.HUBS.diagonalSteps(cost);
    int straight = (int) ((cost - Costs.HUBS.of(0, diagonal)) / Costs.HUBS.straight());
    List<Cell> points = found.get().points().stream().map(p -> new Cell(p.x(), p.y())).toList();
    return new Answer(PathStatus.FOUND, points, new Steps(straight, diagonal).length());
  }

  static void assertRefused(Kind kind, byte[] bytes) {
    assertEquals(kind, assertThrows(BadFile.class, () -> new SecondReader(bytes)).kind);
    String message =
        assertThrows(NavFormatException.class, () -> NavMap.wrap(ByteBuffer.wrap(bytes)))
            .getMessage();
    assertTrue(message.contains(RUNTIME_WORDS.get(kind)), message);
  }

  private static byte[] latin1(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
