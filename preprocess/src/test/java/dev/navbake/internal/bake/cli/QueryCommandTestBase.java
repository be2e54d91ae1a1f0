package dev.navbake.internal.bake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that read a baked file. {@code all.nav} and {@code jps.nav} hold ROOMS. */
abstract class QueryCommandTestBase {
  /** A wall with a door at each end, and a sealed column. */
  static final Grid ROOMS =
      Maps.drawn(
          "........#.", //
          "....#...#.", //
          "....#...#.", //
          "....#...#.", //
          "....#...#.", //
          "........#.");

  @TempDir Path folder;
  String out;
  String err;

  @BeforeEach
  void bakeRooms() throws IOException {
    bake("all.nav", ROOMS, Baked.ALL_ENGINES, Movement.NO_CORNER_CUTTING);
    bake("jps.nav", ROOMS, Set.of(Engine.JPS), Movement.NO_CORNER_CUTTING);
  }

  void bake(String name, Grid grid, Set<Engine> engines, Movement movement) throws IOException {
    Files.write(folder.resolve(name), Baked.bytes(grid, engines, movement, 1));
  }

  /** Runs a command line whose file names are within the folder. */
  void run(int status, String line) {
    int actual = run(line);
    assertEquals(status, actual, out + err);
  }

  /** Returns the exit status. */
  int run(String line) {
    String[] args =
        Arrays.stream(line.split(" "))
            .map(word -> word.matches(".*\\.[a-z]+") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream results = new ByteArrayOutputStream();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int actual = Main.run(args, results, messages);
    out = results.toString(UTF_8).replace(System.lineSeparator(), "\n");
    err = messages.toString(UTF_8);
    return actual;
  }

  void assertRefused(String line, String words) {
    run(Main.BAD_INPUT, line);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertHolds(words, err);
  }

  static void assertHolds(String words, String text) {
    assertTrue(text.contains(words), "no '" + words + "' in: " + text);
  }
}
