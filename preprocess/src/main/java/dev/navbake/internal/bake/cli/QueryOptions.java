package dev.navbake.internal.bake.cli;

import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.Scenarios;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.scenario.Replay;
import dev.navbake.internal.bake.tools.check.QuerySets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code verify} and {@code bench} run: a file, its engines and the queries. */
final class QueryOptions {
  private static final int DEFAULT_RANDOM = 2000;
  private static final int MOST_RANDOM = 10_000_000;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      defaultValue = Parameters.NULL_VALUE,
      description = "A baked .nav file, or a dynamic .scen file, which needs none.")
  Path file;

  @Option(
      names = "--scenario",
      paramLabel = "SCEN",
      description = "A Moving AI .scen file, or a dynamic one (version 2) to replay.")
  Path scenario;

  @Option(
      names = "--random",
      paramLabel = "N",
      description = "N random pairs of cells (default with no scenario: " + DEFAULT_RANDOM + ").")
  private Integer random;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of all that is random (default: 1).")
  long seed = 1;

  @Option(
      names = "--engine",
      paramLabel = "ID",
      split = ",",
      description = "The engines to run; auto is the file's fastest (default: all that it has).")
  List<String> engines = new ArrayList<>();

  /** Opens the file, and reads the scenario if it is a dynamic one. */
  Subject open() throws IOException {
    if (file == null && scenario == null) {
      throw new InputException("there is nothing to run; give a .nav file or a dynamic .scen file");
    }
    if (file == null || (scenario == null && isScenario(file))) {
      file = file == null ? scenario : file;
      String remedy = "give its baked map, and this file after --scenario";
      Replay replay =
          replay(file)
              .orElseThrow(
                  () -> new InputException(file + ": this scenario needs a map; " + remedy));
      Surface plain = Surface.builder(replay.width(), replay.height()).build();
      NavMap unbaked = QuerySets.mapOf(replay);
      requireEnginesOf(unbaked);
      return new Subject(unbaked, plain, file, replay);
    }
    MapFile baked = MapFile.open(file);
    NavMap map = baked.map();
    Surface surface = baked.surface();
    // A pipe can be read only once, and has no folder for patches.
    boolean mayBeDynamic = scenario != null && Files.isRegularFile(scenario);
    Replay replay = mayBeDynamic ? replay(scenario).orElse(null) : null;
    if (replay != null) {
      requireFit(replay, map);
    }
    return new Subject(map, surface, scenario, replay);
  }

  /** A scenario cannot be baked, so the usual advice for a missing engine would mislead. */
  private void requireEnginesOf(NavMap unbaked) throws InputException {
    for (String id : engines) {
      if (!unbaked.engines().containsAll(EngineChoice.toBake(id))) {
        throw new InputException(
            file
                + ": with no baked map, it has "
                + unbaked.engines()
                + "; for "
                + id
                + ", give a baked map of its size, and this file after --scenario");
      }
    }
  }

  private static boolean isScenario(Path path) throws InputException {
    return InputFiles.extension(path).equals("scen") && !NavFiles.looksBaked(path);
  }

  private Optional<Replay> replay(Path from) throws IOException {
    Optional<Replay> replay = Scenarios.readReplay(from);
    if (replay.isPresent() && random != null) {
      throw new InputException(from + ": a dynamic scenario runs alone; leave out --random");
    }
    return replay;
  }

  private void requireFit(Replay replay, NavMap map) throws InputException {
    String has;
    if (replay.width() != map.width() || replay.height() != map.height()) {
      has = map.width() + " x " + map.height() + " cells";
    } else if (map.agentSize() > 1) {
      has = "an agent size of " + map.agentSize();
    } else if (!QuerySets.isPlain(map)) {
      has = "costs, barred sides or links";
    } else {
      return;
    }
    String needs = "a small unit on a plain map of " + replay.width() + " x " + replay.height();
    throw new InputException(
        scenario
            + ": this is for "
            + needs
            + ", but "
            + file
            + " has "
            + has
            + "; give the scenario alone");
  }

  /** How many random pairs to run, which is 0 with only a scenario. */
  int randomCount() throws InputException {
    if (random == null) {
      return scenario == null ? DEFAULT_RANDOM : 0;
    }
    if (random < 1 || random > MOST_RANDOM) {
      throw new InputException("--random is " + random + "; give from 1 to " + MOST_RANDOM);
    }
    return random;
  }
}
