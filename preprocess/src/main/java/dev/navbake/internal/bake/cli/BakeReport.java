package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.navbake.Engine;
import dev.navbake.bake.BakeResult;
import dev.navbake.bake.BakeResult.Status;
import dev.navbake.internal.bake.section.plan.ByteSizes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints what a bake did. */
record BakeReport(List<BakeResult> results, Output output) {
  /** Returns the exit status. */
  int print() throws IOException {
    if (output.isJson()) {
      output.object(this::writeJson);
    } else {
      printText();
    }
    for (BakeResult result : results) {
      if (result.status() == Status.FAILED) {
        output.message(result.error());
      }
    }
    if (count(Status.FAILED) > 0) {
      return Main.BAD_INPUT;
    }
    return count(Status.STALE) > 0 ? Main.FAILED : Main.DONE;
  }

  /** What became of a level, to follow the name of its output. */
  static String describe(BakeResult result) {
    return switch (result.status()) {
      case BAKED -> {
        String engines = result.engines().stream().map(Engine::id).collect(Collectors.joining(","));
        yield ByteSizes.format(result.bytes())
            + ", "
            + (result.choice().isEmpty() ? engines : result.choice());
      }
      case UP_TO_DATE -> "up to date";
      case STALE ->
          result.isOrphan()
              ? "stale; its level has gone"
              : "stale; bake " + result.input() + " again";
      case PRUNED -> "pruned; its level has gone";
      case FAILED -> "failed";
    };
  }

  static String summary(List<BakeResult> results) {
    List<String> counts = new ArrayList<>();
    for (Status status : Status.values()) {
      int count = count(results, status);
      if (count > 0) {
        counts.add(count + " " + status.name().toLowerCase(Locale.ROOT).replace('_', ' '));
      }
    }
    return results.size()
        + (results.size() == 1 ? " level: " : " levels: ")
        + String.join(", ", counts);
  }

  private void printText() {
    for (BakeResult result : results) {
      boolean isOnlyCounted = result.status() == Status.UP_TO_DATE && results.size() > 1;
      if (result.status() != Status.FAILED && !isOnlyCounted) {
        output.line("%s: %s", result.output(), describe(result));
      }
    }
    if (results.size() > 1) {
      output.line("%s", summary(results));
    }
  }

  private void writeJson(JsonGenerator json) throws IOException {
    json.writeNumberField("baked", count(Status.BAKED));
    json.writeNumberField("upToDate", count(Status.UP_TO_DATE));
    json.writeNumberField("stale", count(Status.STALE));
    json.writeNumberField("failed", count(Status.FAILED));
    json.writeNumberField("pruned", count(Status.PRUNED));
    json.writeArrayFieldStart("levels");
    for (BakeResult result : results) {
      json.writeStartObject();
      json.writeStringField("input", result.input().toString());
      json.writeStringField("output", result.output().toString());
      json.writeStringField("status", result.status().name());
      json.writeNumberField("bytes", result.bytes());
      Output.strings(json, "engines", result.engines());
      json.writeStringField("choice", result.choice());
      Output.strings(json, "warnings", result.warnings());
      json.writeStringField("error", result.error());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private int count(Status status) {
    return count(results, status);
  }

  private static int count(List<BakeResult> results, Status status) {
    int count = 0;
    for (BakeResult result : results) {
      count += result.status() == status ? 1 : 0;
    }
    return count;
  }
}
