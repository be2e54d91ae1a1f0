package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Replays inputs that Jazzer made, one for each outcome. A file's name says which it must have. */
class FuzzedLevelsTest extends LevelTestBase {
  @Test
  void eachIsReadOrRefusedWithItsLine() throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(TESTDATA.resolve("fuzz/levels"))) {
      files = listing.toList();
    }
    assertFalse(files.isEmpty());
    for (Path file : files) {
      String name = file.getFileName().toString();
      if (name.startsWith("refused")) {
        assertContains(
            name + ": line ",
            assertThrows(InputException.class, () -> read(file), name).getMessage());
      } else {
        assertFalse(read(file).isEmpty(), name);
      }
    }
  }

  private static List<?> read(Path file) throws IOException {
    return InputFiles.extension(file).equals("map")
        ? Levels.read(file, LevelOptions.NONE).levels()
        : Scenarios.read(file);
  }
}
