package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.tools.check.Answer;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code navbake path}. */
@Command(
    name = "path",
    abbreviateSynopsis = true,
    description = {
      "Find a shortest or cheapest path between two cells.",
      "",
      "  navbake path keep.nav 2,38 56,5",
      ""
    },
    preprocessor = CellArguments.class)
final class PathCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE", description = "A baked .nav file.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "START",
      converter = CellArguments.class,
      description = "A cell as X,Y; 0,0 is the top left.")
  private Cell start;

  @Parameters(
      index = "2",
      paramLabel = "GOAL",
      converter = CellArguments.class,
      description = "A cell as X,Y.")
  private Cell goal;

  @Mixin private RouteOptions routing;

  @Option(names = "--cells", description = "Give every cell of the path, not only its turns.")
  private boolean everyCell;

  @Option(names = "--png", paramLabel = "OUT", description = "Draw the map and the path too.")
  private Path png;

  @Mixin private PictureOptions layers;
  @Mixin private Output output;

  @Override
  public Integer call() throws IOException {
    if (everyCell && routing.smooths()) {
      throw new InputException(
          "a smoothed path does not run from cell to cell; give --cells or --smooth, not both");
    }
    if (png == null && layers.isAnyGiven()) {
      throw new InputException("there is no picture to draw in; add --png OUT.png");
    }
    MapFile map = MapFile.open(file);
    Route route = routing.find(map, Query.of(start, goal), everyCell);
    if (png != null) {
      layers.draw(map, routing, route).write(png, false);
    }
    if (output.isJson()) {
      output.object(json -> write(route, json));
    } else {
      print(route);
    }
    return route.exitStatus();
  }

  private void print(Route route) {
    Answer answer = route.answer();
    if (!route.hasPath()) {
      output.line("%s: %s", answer.status(), route.whyNoPath());
      return;
    }
    int count = answer.points().size();
    output.line(
        "%s: %slength %.2f, %d %s, by %s",
        answer.status(),
        route.isPlain() ? "" : String.format(Locale.ROOT, "cost %.2f, ", answer.cost()),
        answer.length(),
        count,
        count == 1 ? "point" : "points",
        route.engine());
    output.line(
        "%s",
        IntStream.range(0, count)
            .mapToObj(at -> answer.points().get(at) + (answer.links().contains(at) ? " =>" : ""))
            .collect(Collectors.joining(" ")));
  }

  private static void write(Route route, JsonGenerator json) throws IOException {
    json.writeStringField("status", route.answer().status().name());
    json.writeNumberField("length", route.answer().length());
    Output.cells(json, "points", route.answer().points());
    json.writeStringField("engine", route.engine().id());
    json.writeNumberField("nodesExpanded", route.nodesExpanded());
    json.writeNumberField("cost", route.answer().cost());
    int[] links = route.answer().links().stream().mapToInt(Integer::intValue).sorted().toArray();
    json.writeFieldName("links");
    json.writeArray(links, 0, links.length);
  }
}
