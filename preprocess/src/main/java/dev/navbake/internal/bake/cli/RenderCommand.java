package dev.navbake.internal.bake.cli;

import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.render.Picture;
import java.io.IOException;
import java.nio.file.Path;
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
      "Draw a baked map, and on request a path and what was baked, as a PNG.",
      "",
      "  navbake render keep.nav 2,38 56,5 --regions -o keep.png",
      ""
    },
    preprocessor = CellArguments.class)
final class RenderCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE", description = "A baked .nav file.")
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
  @Mixin private Output output;

  @Override
  public Integer call() throws IOException {
    if (goal == null && (start != null || layers.needsEnds() || routing.needsEnds())) {
      throw new InputException(
          "a path needs a start and a goal; give both after the file, as in 1,1 20,12");
    }
    NavMap map = NavFiles.open(file);
    Route route = goal == null ? null : routing.find(map, file, Query.of(start, goal), false);
    Picture picture = layers.draw(map, file, routing.closed(map, file), route);
    picture.write(png);
    if (output.isJson()) {
      output.object(
          json -> {
            json.writeStringField("output", png.toString());
            json.writeNumberField("width", picture.width());
            json.writeNumberField("height", picture.height());
            json.writeNumberField("scale", picture.width() / map.width());
          });
    } else {
      output.line("%s: %d x %d pixels", png, picture.width(), picture.height());
    }
    if (route != null && !route.hasPath()) {
      output.message(route.whyNoPath());
    }
    return route == null ? Main.DONE : route.exitStatus();
  }
}
