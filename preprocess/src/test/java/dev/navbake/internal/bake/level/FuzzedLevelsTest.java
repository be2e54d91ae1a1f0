package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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

  @Test
  void everyReaderTakesOrRefusesEachCaseCutShortOrWithWildNumbers() throws IOException {
    int readings = 0;
    for (String name :
        List.of(
            "fit-object.tmx",
            "two.world",
            "ldtk-offset-walkable.ldtk",
            "project/game.tiled-project",
            "ros-free0.yaml",
            "spaces.csv")) {
      String text = Files.readString(TESTDATA.resolve("cases/levels").resolve(name));
      List<String> inputs = new ArrayList<>(List.of(text, text.substring(0, text.length() / 2)));
      for (String wild : List.of("0", "-1", "1e15")) {
        Pattern.compile("[0-9]+")
            .matcher(text)
            .results()
            .forEach(
                number ->
                    inputs.add(
                        text.substring(0, number.start()) + wild + text.substring(number.end())));
      }
      for (String input : inputs) {
        readings += LevelFuzzer.readings(input.getBytes(StandardCharsets.UTF_8), folder);
      }
    }
    assertTrue(readings > 100, "only " + readings + " inputs were read");
  }

  private static List<?> read(Path file) throws IOException {
    return InputFiles.extension(file).equals("map")
        ? Levels.read(file, LevelOptions.NONE).levels()
        : Scenarios.read(file);
  }
}
