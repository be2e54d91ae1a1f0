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
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Source;
import dev.navbake.internal.bake.level.text.CsvSheet;
import dev.navbake.internal.bake.level.text.MapReader;
import dev.navbake.internal.bake.level.tiled.TiledMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Level files in, plain grids out. Any bad input is an {@link InputException}. Thread-safe. */
public final class Levels {
  private Levels() {}

  /** The grids of a level file. */
  public static LevelFile read(Path file, LevelOptions options) throws IOException {
    Selection selection = new Selection(file, options);
    Format format = Format.of(file);
    References references = new References();
    List<String> warnings =
        options.level() == null || format == Format.LDTK
            ? List.of()
            : List.of("--level applies only to LDtk projects and was ignored");
    List<Level> levels = selection.apply(open(file, format, options, references), warnings);
    return new LevelFile(levels, references.files());
  }

  /** Each level's size and the rules that fit it. No rule is needed. */
  public static List<LevelSummary> describe(Path file, LevelOptions options) throws IOException {
    List<Rule> rules = new Selection(file, options).rules();
    List<LevelSummary> summaries = new ArrayList<>();
    for (Source source : open(file, Format.of(file), options, new References())) {
      Cells size = source.blank(rules);
      summaries.add(
          new LevelSummary(
              source.name(),
              source.format(),
              size.width(),
              size.height(),
              FittingRules.of(source)));
    }
    return summaries;
  }

  /**
   * The level files below a folder, sorted. Broken ones are included, so that they get reported.
   */
  public static List<Path> findIn(Path folder) throws IOException {
    return LevelFinder.find(folder);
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
    Links links = new Links(place, grid, options.flipY(), surface);
    for (Surface.Link link : options.links()) {
      links.addGiven(link);
    }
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
      case IMAGE -> List.of(ImageLevel.read(file));
      case ROS -> List.of(RosMap.read(file, references));
      case TILED -> List.of(TiledMap.read(file, references));
      case LDTK -> LdtkProject.read(file, options.level(), references);
    };
  }
}
