package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.render.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code navbake render}. */
@Command(
    name = "render",
    customSynopsis = "navbake render [OPTIONS] FILE [START GOAL] -o OUT.png",
    description = {
      "Draw a baked map or a level, and on request a path and what was baked, as a PNG.",
      "",
      "  navbake render keep.nav 2,38 56,5 --regions -o keep.png",
      "  navbake render keep.tmx --blocked layer:Walls -o check.png",
      ""
    },
    preprocessor = CellArguments.class)
final class RenderCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A baked .nav file, or a level to draw by the rules given.")
  private Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "START",
      converter = CellArguments.class,
      description = "The start of a path to draw, as X,Y.")
  private Cell start;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "GOAL",
      converter = CellArguments.class,
      description = "Its goal.")
  private Cell goal;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The PNG file to write.")
  private Path png;

  @Mixin private PictureOptions layers;
  @Mixin private RouteOptions routing;
  @Mixin private LevelDrawing level;
  @Mixin private Output output;

  @Override
  public Integer call() throws IOException {
    if (goal == null && (start != null || layers.needsEnds() || routing.needsEnds())) {
      throw new InputException(
          "a path needs a start and a goal; give both after the file, as in 1,1 20,12");
    }
    boolean isLevel = !NavFiles.looksBaked(file) && !InputFiles.extension(file).equals("nav");
    MapFile map = isLevel ? bakeLevel() : openBaked();
    routing.checkEdits(map);
    Route route = goal == null ? null : routing.find(map, Query.of(start, goal), false);
    Picture picture = layers.draw(map, routing, route);
    picture.write(png, isLevel);
    if (output.isJson()) {
      output.object(
          json -> {
            json.writeStringField("output", png.toString());
            json.writeNumberField("width", picture.width());
            json.writeNumberField("height", picture.height());
            json.writeNumberField("scale", picture.width() / map.map().width());
          });
    } else {
      output.line("%s: %d x %d pixels", png, picture.width(), picture.height());
    }
    if (route != null && !route.hasPath()) {
      output.message(route.whyNoPath());
    }
    return route == null ? Main.DONE : route.exitStatus();
  }

  private MapFile openBaked() throws IOException {
    level.requireNone(file);
    return MapFile.open(file);
  }

  /** Bakes no more than the picture needs, so that a rule is checked at once. */
  private MapFile bakeLevel() throws IOException {
    if (Files.exists(png) && Files.isSameFile(file, png)) {
      throw new InputException(png + ": the picture would replace the level; give another name");
    }
    Set<Engine> engines = EnumSet.of(Engine.ASTAR);
    engines.addAll(routing.enginesToBake());
    engines.addAll(layers.enginesToBake());
    try (ProgressDisplay display = new ProgressDisplay(output)) {
      return level.bake(file, engines, display);
    }
  }
}
