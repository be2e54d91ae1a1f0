package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.file.store.SafeFile;
import dev.navbake.internal.bake.level.Level;
import dev.navbake.internal.bake.level.Levels;
import dev.navbake.internal.bake.section.plan.BuiltFile;
import dev.navbake.internal.bake.section.plan.NavBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Bakes one grid that comes from no file, or goes to none. */
public final class SingleBake {
  private static final String GENERATED = "generated level";
  private static final AtomicBoolean PRELOADED = new AtomicBoolean();

  private SingleBake() {}

  /** Call as soon as it is known that something will be baked. Later calls do nothing. */
  public static void preload() {
    if (!PRELOADED.getAndSet(true)) {
      SectionWriter.preload();
    }
  }

  public static ByteBuffer toBuffer(Path file, Settings settings) throws IOException {
    preload();
    Level level = only(file, Levels.read(file, settings.level()).levels());
    level.warnings().forEach(settings.progress()::warn);
    return build(file.toString(), level.layout(), settings);
  }

  public static ByteBuffer toBuffer(int width, int height, Grid.CellTest isOpen, Settings settings)
      throws InputException {
    Grid.checkSize(GENERATED, width, height);
    preload();
    Grid grid = Grid.of(width, height, isOpen);
    return build(GENERATED, Levels.generated(GENERATED, grid, settings.level()), settings);
  }

  public static void toFile(
      int width, int height, Grid.CellTest isOpen, Path output, Settings settings)
      throws InputException {
    Clashes.refuseUnfit(output);
    SafeFile.write(output, toBuffer(width, height, isOpen, settings));
  }

  /** Refuses a project whose levels cannot share one output. */
  static Level only(Path file, List<Level> levels) throws InputException {
    if (levels.size() != 1) {
      throw new InputException(
          file
              + ": it holds "
              + levels.size()
              + " levels, "
              + levels.stream().map(Level::name).toList()
              + "; pick one with --level NAME, or bake them all to a folder, as with -o nav/");
    }
    return levels.get(0);
  }

  private static ByteBuffer build(String place, Layout layout, Settings settings)
      throws InputException {
    Workers workers = new Workers(settings.threads(), settings.progress());
    BuiltFile built = NavBuilder.build(place, layout, settings.build(), workers);
    built.warnings().forEach(settings.progress()::warn);
    return built.bytes();
  }
}
