package dev.navbake.proof.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.plan.BuildOptions;
import dev.navbake.internal.bake.section.plan.BuiltFile;
import dev.navbake.internal.bake.section.plan.NavBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Bakes real files in memory, and opens them as a game would. */
public final class Baked {
  public static final Set<Engine> ALL_ENGINES = Set.of(Engine.values());

  /** Tests run in the folder of their module. */
  public static final Path TESTDATA = Path.of("..", "testdata");

  private Baked() {}

  public static BuiltFile build(Grid grid, BuildOptions options, int threads) throws IOException {
    return NavBuilder.build(
        "level.map", Layout.of(grid), options, new Workers(threads, Progress.NONE));
  }

  public static byte[] bytes(BuiltFile file) {
    return Arrays.copyOf(file.bytes().array(), file.bytes().limit());
  }

  public static byte[] bytes(Grid grid, Set<Engine> engines, Movement movement, int agentSize) {
    try {
      return bytes(build(grid, new BuildOptions(engines, movement, agentSize, 0), 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With every engine that can serve the level. */
  public static byte[] bytes(Layout level, Movement movement, int agentSize) {
    BuildOptions options = new BuildOptions(ALL_ENGINES, movement, agentSize, 0);
    try {
      return bytes(NavBuilder.build("level.map", level, options, new Workers(1, Progress.NONE)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With every engine. */
  public static NavMap map(Grid grid, Movement movement) {
    NavMap map = open(bytes(grid, ALL_ENGINES, movement, 1));
    assertEquals(ALL_ENGINES, map.engines());
    return map;
  }

  /** A finder for each engine of a map. */
  public static List<PathFinder> finders(NavMap map) {
    return map.engines().stream().map(map::newFinder).toList();
  }

  public static NavMap open(byte[] bytes) {
    try {
      return NavMap.wrap(ByteBuffer.wrap(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
