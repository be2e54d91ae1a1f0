package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.image.ImageLevel;
import dev.navbake.internal.bake.level.image.RosMap;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.ldtk.LdtkProject;
import dev.navbake.internal.bake.level.paint.Frame;
import dev.navbake.internal.bake.level.source.Source;
import dev.navbake.internal.bake.level.text.CharacterGrid;
import dev.navbake.internal.bake.level.text.CsvSheet;
import dev.navbake.internal.bake.level.text.MapReader;
import dev.navbake.internal.bake.level.tiled.TiledMap;
import dev.navbake.internal.bake.level.tiled.TiledWorld;
import dev.navbake.internal.bake.level.tree.Detail;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Level files in, layouts out. Any bad input is an {@link InputException}. Thread-safe. */
public final class Levels {
  private Levels() {}

  /** The grids of a level file. */
  public static LevelFile read(Path file, LevelOptions options) throws IOException {
    Selection selection = new Selection(file, options);
    Format format = Format.of(file);
    References references = new References();
    List<String> warnings = new ArrayList<>();
    if (options.level() != null && format != Format.LDTK) {
      warnings.add("--level applies only to LDtk projects and was ignored");
    }
    if (options.world() && format != Format.LDTK && format != Format.TILED_WORLD) {
      warnings.add(
          "--world applies only to Tiled's .world files and LDtk projects, and was ignored");
    }
    List<Level> levels = selection.apply(open(file, format, options, references), warnings);
    return new LevelFile(levels, references.files(), references.listings());
  }

  /** Each level's size and the rules that fit it. No rule is needed. */
  public static List<LevelSummary> describe(Path file, LevelOptions options) throws IOException {
    Selection selection = new Selection(file, options);
    List<LevelSummary> summaries = new ArrayList<>();
    for (Source source : open(file, Format.of(file), options, new References())) {
      Frame frame = selection.frame(source);
      FittingRules fitting = new FittingRules(selection, source);
      summaries.add(
          new LevelSummary(
              source.name(),
              source.format(),
              frame.width(),
              frame.height(),
              fitting.rules(),
              fitting.costProperties()));
    }
    return summaries;
  }

  /**
   * The level files below a folder, sorted. Broken ones are included, so that they get reported.
   *
   * @param warnings hears of files that may have been taken for what they are not
   */
  public static List<Path> findIn(Path folder, LevelOptions options, Consumer<String> warnings)
      throws IOException {
    return LevelFinder.find(folder, options, warnings);
  }

  /** Reads a Moving AI map from a stream, which is left open. Messages call it {@code name}. */
  public static Grid readMap(String name, InputStream in) throws IOException {
    return MapReader.read(name, in, List.of()).grid();
  }

  /** The layout of a grid that is in no file, and so has nothing for a rule to pick. */
  public static Layout generated(String place, Grid grid, LevelOptions options)
      throws InputException {
    Surface.Builder surface =
        Surface.builder(grid.width(), grid.height()).diagonal(options.diagonal());
    new Links(place, grid, options.flipY(), surface).addGiven(options.links());
    Layout layout = Layout.of(grid, surface.build());
    return options.flipY() ? layout.flippedY() : layout;
  }

  /** A reader's classes, and its library's, are loaded only when its branch is taken. */
  private static List<Source> open(
      Path file, Format format, LevelOptions options, References references) throws InputException {
    return switch (format) {
      case MOVING_AI ->
          List.of(
              InputFiles.<Source>read(
                  file, in -> MapReader.read(file.toString(), in, options.rules())));
      case CSV -> List.of(CsvSheet.read(file));
      case TEXT -> {
        // A rule for tiles says that the text is meant for a grid, however it looks.
        if (!options.namesTiles() && CharacterGrid.look(file) == CharacterGrid.Look.OTHER) {
          throw Format.notALevel(file);
        }
        yield List.of(CharacterGrid.read(file));
      }
      case IMAGE -> List.of(ImageLevel.read(file, options.cellSize()));
      case ROS -> List.of(RosMap.read(file, options.cellSize(), references));
      case TILED, TILED_WORLD, LDTK -> {
        // Tile data may exhaust a small heap, so sizes are checked without it first.
        if (InputFiles.isLarge(file)
            || format == Format.TILED_WORLD
            || options.world()
            || options.cellSize() != 0) {
          Selection selection = new Selection(file, options);
          for (Source outline : openTree(file, format, options, Detail.OUTLINE, references)) {
            selection.frame(outline);
          }
        }
        yield openTree(file, format, options, Detail.ALL, references);
      }
    };
  }

  private static List<Source> openTree(
      Path file, Format format, LevelOptions options, Detail detail, References references)
      throws InputException {
    return switch (format) {
      case TILED -> List.of(TiledMap.read(file, detail, references));
      case TILED_WORLD -> List.of(TiledWorld.read(file, detail, references));
      default -> {
        LdtkProject project = new LdtkProject(file, detail, references);
        yield options.world() ? project.worlds(options.level()) : project.levels(options.level());
      }
    };
  }
}
