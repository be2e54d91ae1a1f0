package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Writes small level files, and draws what is read from them with '#' for blocked. */
abstract class LevelTestBase {
  static final Path TESTDATA = Path.of("..", "testdata");

  @TempDir Path folder;

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  /** Lets JSON and XML be written with single quotes. */
  Path writeQuoted(String name, String text) throws IOException {
    return write(name, text.replace('\'', '"'));
  }

  static LevelOptions blocked(String... rules) {
    return new LevelOptions(List.of(rules), List.of(), null, false);
  }

  static Level level(Path file, LevelOptions options) throws IOException {
    List<Level> levels = Levels.read(file, options).levels();
    assertEquals(1, levels.size());
    return levels.get(0);
  }

  static String picture(Path file, String... blockedRules) throws IOException {
    return picture(level(file, blocked(blockedRules)).grid());
  }

  /** The rows, parted by spaces. */
  static String picture(Grid grid) {
    StringBuilder picture = new StringBuilder();
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        picture.append(grid.isOpen(x, y) ? '.' : '#');
      }
      picture.append(' ');
    }
    return picture.toString().strip();
  }

  static void assertRefused(String expected, Path file, String... blockedRules) {
    String message =
        assertThrows(InputException.class, () -> Levels.read(file, blocked(blockedRules)))
            .getMessage();
    assertContains(file.getParent().toString(), message);
    assertContains(expected, message);
  }

  static void assertContains(String expected, Object actual) {
    assertTrue(
        actual.toString().contains(expected), () -> "'" + expected + "' is not in: " + actual);
  }
}
