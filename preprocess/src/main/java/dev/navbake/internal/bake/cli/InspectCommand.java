package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.navbake.internal.bake.level.LevelOptions;
import dev.navbake.internal.bake.level.LevelSummary;
import dev.navbake.internal.bake.level.Levels;
import dev.navbake.internal.bake.level.RuleCount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Describes a baked file, or a level file. */
@Command(
    name = "inspect",
    abbreviateSynopsis = true,
    description = "Show what a .nav file holds, or which rules fit a level file.")
final class InspectCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A baked file, or a level file.")
  private Path file;

  @Mixin private GridArguments grid;
  @Mixin private Output output;

  @Override
  public Integer call() throws IOException {
    if (NavFiles.looksBaked(file)) {
      if (grid.isAnyGiven()) {
        output.message(
            "warning: "
                + file
                + ": this is baked already, so the options for a level were ignored");
      }
      new NavReport(file).print(output);
      return Main.DONE;
    }
    List<LevelSummary> levels =
        Levels.describe(file, LevelOptions.ofGrids(grid.cellSize(), grid.world(), grid.level()));
    if (output.isJson()) {
      output.object(json -> writeJson(levels, json));
    } else {
      levels.forEach(this::printText);
    }
    return Main.DONE;
  }

  private void printText(LevelSummary summary) {
    String name = summary.name() == null ? "" : "level " + summary.name() + ": ";
    output.line(
        "%s: %s%s, %d x %d cells", file, name, summary.format(), summary.width(), summary.height());
    printCounts("rule for --blocked or --walkable", summary.rules());
    printCounts("property for --cost-property", summary.costProperties());
  }

  private void printCounts(String heading, List<RuleCount> counts) {
    if (!counts.isEmpty()) {
      output.line("%9s  %s", "cells", heading);
    }
    for (RuleCount count : counts) {
      output.line("%9d  %s", count.cells(), count.forShell());
    }
  }

  private void writeJson(List<LevelSummary> levels, JsonGenerator json) throws IOException {
    json.writeStringField("file", file.toString());
    json.writeArrayFieldStart("levels");
    for (LevelSummary summary : levels) {
      json.writeStartObject();
      json.writeStringField("name", summary.name());
      json.writeStringField("format", summary.format());
      json.writeNumberField("width", summary.width());
      json.writeNumberField("height", summary.height());
      writeCounts("rules", "rule", summary.rules(), json);
      writeCounts("costProperties", "name", summary.costProperties(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeCounts(
      String field, String key, List<RuleCount> counts, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(field);
    for (RuleCount count : counts) {
      json.writeStartObject();
      json.writeStringField(key, count.rule());
      json.writeNumberField("cells", count.cells());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
