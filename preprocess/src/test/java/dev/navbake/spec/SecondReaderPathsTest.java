package dev.navbake.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.CostChecker;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Landscapes;
import dev.navbake.proof.support.Maps;
import dev.navbake.spec.Gates.Branch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The second reader's paths by {@code astar} and {@code gates} are the reference's. */
class SecondReaderPathsTest {
  private static final int STRIPS = 16;

  @ParameterizedTest
  @EnumSource(Movement.class)
  void everyBranchOfTheGatesQueryGivesTheCheapestPath(Movement movement) {
    Random random = new Random(7 + movement.ordinal());
    Set<Branch> missed = EnumSet.allOf(Branch.class);
    for (int size = 1; size <= 3; size++) {
      List<Layout> levels =
          List.of(
              Layout.of(Maps.rooms(30, 20, 4 + size, random)),
              Landscapes.any(34, 26, random),
              corridors(size, random));
      for (Layout level : levels) {
        List<Query> queries = new Landscape(level, random.nextLong()).queries(5);
        missed.removeAll(compare(level, queries, movement, size));
      }
    }
    List<Query> alongStrips = new ArrayList<>();
    for (int strip = 0; strip < STRIPS; strip++) {
      alongStrips.add(new Query(0, 2 * strip, stripLength(strip) - 1, 2 * strip));
    }
    missed.removeAll(compare(stripsBesideAHall(), alongStrips, movement, 1));
    assertEquals(Set.of(), missed, "branches that no query took");
  }

  @Test
  void frozenFilesGiveTheirCosts() throws IOException {
    Path folder = Baked.TESTDATA.resolve("frozen/v2");
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, 2)) {
      files = all.filter(file -> file.toString().endsWith(".nav")).sorted().toList();
    }
    assertFalse(files.isEmpty());
    for (Path file : files) {
      SecondReader reader = new SecondReader(Files.readAllBytes(file));
      assertEquals(reader.frame.file.length, reader.frame.file.firstUndecoded(), file.toString());
      List<String> lines = Files.readAllLines(Path.of(file.toString().replaceAll("nav$", "txt")));
      assertTrue(lines.size() > 1, file + " has no queries");
      lines.stream().skip(1).forEach(line -> checkFrozen(reader, line, file + ": " + line));
    }
  }

  private static void checkFrozen(SecondReader reader, String line, String where) {
    List<Double> fields = Stream.of(line.split(" ")).map(Double::valueOf).toList();
    Xy start = new Xy(fields.get(0).intValue(), fields.get(1).intValue());
    Xy goal = new Xy(fields.get(2).intValue(), fields.get(3).intValue());
    double cost = fields.get(4);
    assertEquals(Double.isFinite(cost), reader.leadsTo(start, goal), where);
    for (Optional<Trail> trail : trails(reader, start, goal)) {
      assertEquals(Double.isFinite(cost), trail.isPresent(), where);
      trail.ifPresent(
          found ->
              assertEquals(
                  cost,
                  reader.terrain.userCost(found.cost()),
                  CostChecker.TOLERANCE * Math.max(1, cost),
                  where));
    }
  }

  /** Three long corridors, joined at their ends and by two links, and a closed room. */
  private static Layout corridors(int size, Random random) {
    int pitch = size + 1;
    int width = 90;
    int height = 4 * pitch;
    Grid grid =
        Grid.of(
            width,
            height,
            (x, y) ->
                y < 3 * pitch
                    ? y % pitch < size || (y < 2 * pitch && (x < size || x >= width - size))
                    : y % pitch < size && x < 6);
    Surface.Builder surface = Surface.builder(width, height);
    for (int cell = 0; cell < width * height; cell++) {
      surface.cost(cell % width, cell / width, cell % width < 8 ? 50 : 200);
    }
    surface.link(new Surface.Link(random.nextInt(8), 0, width - 12, 2 * pitch, 300));
    surface.link(new Surface.Link(12, pitch, 20, 0, 100));
    return Layout.of(grid, surface.build());
  }

  /** The hall takes the busiest gates. So short strips have none, and long ones have long arcs. */
  private static Layout stripsBesideAHall() {
    int width = stripLength(STRIPS - 1);
    int height = 2 * STRIPS + 20;
    Grid grid =
        Grid.of(width, height, (x, y) -> y >= 2 * STRIPS || (y % 2 == 0 && x < stripLength(y / 2)));
    return Layout.of(grid, Surface.builder(width, height).cost(0, 0, 200).build());
  }

  private static int stripLength(int strip) {
    return 2 + 10 * strip;
  }

  /** Returns the branches that the queries took. */
  private static Set<Branch> compare(
      Layout level, List<Query> queries, Movement movement, int size) {
    CostReference reference = new CostReference(level, movement, size);
    SecondReader reader =
        SecondReaderTest.read(
            Baked.bytes(level, movement, size), reference.ground.places(), movement);
    for (Query query : queries) {
      Xy start = new Xy(query.startX(), query.startY());
      Xy goal = new Xy(query.goalX(), query.goalY());
      assertEquals(
          reference.cheapest(query).isPresent(),
          reader.leadsTo(start, goal),
          () -> reference.describe(query));
      for (Optional<Trail> trail : trails(reader, start, goal)) {
        reference.check(
            query,
            trail
                .map(found -> answerOf(found, reader.terrain))
                .orElseGet(() -> refusal(reader.board, start, goal)));
      }
    }
    return reader.gates.orElseThrow().taken;
  }

  private static List<Optional<Trail>> trails(SecondReader reader, Xy start, Xy goal) {
    List<Optional<Trail>> trails = new ArrayList<>(List.of(reader.astar(start, goal)));
    reader.gates.ifPresent(
        gates ->
            trails.addAll(List.of(gates.find(start, goal, true), gates.find(start, goal, false))));
    return trails;
  }

  private static Answer answerOf(Trail trail, Terrain terrain) {
    List<Cell> points = new ArrayList<>(List.of(new Cell(trail.start().x(), trail.start().y())));
    Set<Integer> links = new HashSet<>();
    double length = 0;
    for (Move leg : trail.legs()) {
      Cell to = new Cell(leg.to().x(), leg.to().y());
      if (leg.isLink()) {
        links.add(points.size() - 1);
      }
      length += points.get(points.size() - 1).distanceTo(to);
      points.add(to);
    }
    return new Answer(PathStatus.FOUND, points, length, terrain.userCost(trail.cost()), links);
  }

  private static Answer refusal(Board board, Xy start, Xy goal) {
    PathStatus ifStartIsOpen = board.isOpen(goal) ? PathStatus.NO_PATH : PathStatus.GOAL_BLOCKED;
    return new Answer(board.isOpen(start) ? ifStartIsOpen : PathStatus.START_BLOCKED, List.of(), 0);
  }
}
