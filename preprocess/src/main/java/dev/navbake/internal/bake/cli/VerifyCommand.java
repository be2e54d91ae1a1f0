package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.level.scenario.Replay;
import dev.navbake.internal.bake.level.scenario.Scenario;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.bake.tools.check.Verdict;
import dev.navbake.internal.bake.tools.check.Verdict.Mismatch;
import dev.navbake.internal.bake.tools.check.Verifier;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code navbake verify}. */
@Command(
    name = "verify",
    customSynopsis = "navbake verify [OPTIONS] FILE [--scenario SCEN]",
    description = {
      "Walk the engines' paths, and compare them with an independent Dijkstra.",
      "",
      "  navbake verify keep.nav --random 10000",
      "  navbake verify dynamic.scen",
      ""
    })
final class VerifyCommand implements Callable<Integer> {
  @Mixin private QueryOptions options;
  @Mixin private Output output;

  @Override
  public Integer call() throws IOException {
    int randomCount = options.randomCount();
    Subject subject = options.open();
    NavMap map = subject.map();
    Replay replay = subject.replay();
    Set<Engine> engines = EngineChoice.several(options.engines, map, options.file);
    boolean isFixed = replay == null && subject.scenario() != null;
    List<Scenario> scenarios = isFixed ? QuerySets.scenario(subject.scenario(), map) : List.of();
    Verdict verdict;
    try (ProgressDisplay bar = new ProgressDisplay(output)) {
      Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), bar::progress);
      Verifier verifier = new Verifier(map, subject.surface(), engines, workers);
      verdict =
          replay == null
              ? verifier.verify(scenarios, randomCount, options.seed)
              : verifier.replay(replay);
    } catch (IllegalStateException e) {
      throw NavFiles.falseData(options.file, e);
    }
    int queries = replay == null ? scenarios.size() + randomCount : replay.queryCount();
    if (output.isJson()) {
      output.object(
          json -> {
            write(verdict, queries, engines, json);
            if (replay != null) {
              json.writeNumberField("patches", replay.stampCount());
            }
          });
    } else {
      print(verdict, queries, engines, subject);
    }
    if (verdict.otherLengthCount() > 0 && verdict.wrongAnswers().isEmpty()) {
      output.message(
          subject.scenario()
              + ": the engines agree with Dijkstra, so the scenario may assume another movement"
              + " rule than "
              + map.movement()
              + (map.agentSize() > 1 ? ", a smaller unit" : "")
              + ", other costs or another map; see 'bake --movement' and 'bake --cost'");
    }
    return verdict.passed() ? Main.DONE : Main.FAILED;
  }

  private void print(Verdict verdict, int queries, Set<Engine> engines, Subject subject) {
    for (Mismatch wrong : verdict.wrongAnswers()) {
      output.line("%s, query %s: %s", wrong.engine(), wrong.query(), wrong.problem());
    }
    for (Mismatch other : verdict.otherLengths()) {
      output.line("scenario, query %s: %s", other.query(), other.problem());
    }
    for (Engine engine : engines) {
      int wrong = verdict.wrongCount(engine);
      output.line("%-10s %s", engine, wrong == 0 ? "ok" : wrong + " wrong");
    }
    if (subject.scenario() != null) {
      int other = verdict.otherLengthCount();
      output.line("%-10s %s", "scenario", other == 0 ? "ok" : other + " with another length");
    }
    output.line(
        "%s: %d %s%s under %s, %d with no path",
        verdict.passed() ? "PASSED" : "FAILED",
        queries,
        queries == 1 ? "query" : "queries",
        subject.replay() == null ? "" : among(subject.replay().stampCount()),
        subject.map().movement(),
        verdict.unreachable());
  }

  private static String among(int patches) {
    return " among " + patches + (patches == 1 ? " patch" : " patches");
  }

  private static void write(Verdict verdict, int queries, Set<Engine> engines, JsonGenerator json)
      throws IOException {
    json.writeBooleanField("passed", verdict.passed());
    json.writeNumberField("queries", queries);
    json.writeNumberField("unreachable", verdict.unreachable());
    json.writeArrayFieldStart("engines");
    for (Engine engine : engines) {
      json.writeStartObject();
      json.writeStringField("engine", engine.id());
      json.writeNumberField("wrong", verdict.wrongCount(engine));
      json.writeEndObject();
    }
    json.writeEndArray();
    write("mismatches", verdict.wrongAnswers(), json);
    json.writeNumberField("scenarioMismatchCount", verdict.otherLengthCount());
    write("scenarioMismatches", verdict.otherLengths(), json);
  }

  private static void write(String field, List<Mismatch> mismatches, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Mismatch mismatch : mismatches) {
      Query query = mismatch.query();
      json.writeStartObject();
      if (mismatch.engine() != null) {
        json.writeStringField("engine", mismatch.engine().id());
      }
      json.writeFieldName("start");
      json.writeArray(new int[] {query.startX(), query.startY()}, 0, 2);
      json.writeFieldName("goal");
      json.writeArray(new int[] {query.goalX(), query.goalY()}, 0, 2);
      json.writeStringField("problem", mismatch.problem());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
