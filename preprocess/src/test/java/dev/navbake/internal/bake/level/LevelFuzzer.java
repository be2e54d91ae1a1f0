package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.option.CostRule;
import dev.navbake.internal.bake.level.option.SideRule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The target for Jazzer, which a test also calls. It gives the same bytes to each reader that they
 * could be meant for, under every kind of option. Only an {@link InputException} may come out.
 */
public final class LevelFuzzer {
  private static final String MAP =
      """
      <map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8">
       <tileset firstgid="1"><tile id="0" type="Wall"/></tileset>
       <layer name="Walls" width="2" height="1"><data encoding="csv">1,0</data></layer>
      </map>""";

  private static final List<LevelOptions> FOR_TREES =
      List.of(
          LevelOptions.NONE,
          options(List.of("layer:Walls"), List.of(), List.of(), List.of(), 3, true),
          options(List.of(), List.of("shapes"), List.of(), List.of(), 0, false),
          options(List.of(), List.of("layer:O"), List.of(), List.of(), 5, false),
          options(List.of(), List.of(), List.of(CostRule.ofProperty("solid")), List.of(), 0, false),
          options(List.of(), List.of(), List.of(), List.of("to"), 0, true));

  private static final List<LevelOptions> FOR_TEXT =
      List.of(
          LevelOptions.NONE,
          options(List.of("tile:1,#,."), List.of(), List.of(), List.of(), 2, false));

  /** Jazzer has no call for setting up. */
  private static final class Scratch {
    static final Path FOLDER = create();

    private static Path create() {
      try {
        return Files.createTempDirectory("levels");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private LevelFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    readings(input, Scratch.FOLDER);
  }

  /** Returns how many readers and options took the bytes. */
  static int readings(byte[] input, Path folder) throws IOException {
    if (input.length == 0 || (input[0] != '<' && input[0] != '{')) {
      Files.writeString(folder.resolve("white-black.pgm"), "P2 2 1 1 1 0");
      int count = 0;
      for (String name : List.of("a.txt", "a.csv", "a.yaml", "a.map")) {
        count += read(Files.write(folder.resolve(name), input), FOR_TEXT);
      }
      return count;
    }
    Path map = Files.writeString(folder.resolve("gap.tmx"), MAP);
    Path project = Files.write(folder.resolve("a.tiled-project"), input);
    int count = read(map, FOR_TREES.subList(0, 1));
    Files.delete(project);
    for (String name : List.of("a.json", "a.world")) {
      count += read(Files.write(folder.resolve(name), input), FOR_TREES);
    }
    return count;
  }

  private static int read(Path file, List<LevelOptions> choices) throws IOException {
    int count = 0;
    for (LevelOptions options : choices) {
      try {
        count += Levels.read(file, options).levels().size();
      } catch (InputException expected) {
        // Most inputs are no level. A refusal tries every rule that the file suggests.
      }
    }
    return count;
  }

  /** The marked things are doors, and their lines are walls. */
  private static LevelOptions options(
      List<String> walkable,
      List<String> marked,
      List<CostRule> costs,
      List<String> linkFields,
      double cellSize,
      boolean world) {
    List<SideRule> lines = marked.stream().map(rule -> SideRule.of("lines", rule, true)).toList();
    return new LevelOptions(
        List.of(),
        walkable,
        List.of(),
        marked,
        costs,
        Surface.ROOT_OF_TWO,
        lines,
        List.of(),
        linkFields,
        cellSize,
        world,
        null,
        true);
  }
}
