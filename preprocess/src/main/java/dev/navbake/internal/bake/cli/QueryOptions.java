package dev.navbake.internal.bake.cli;

import dev.navbake.internal.bake.core.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code verify} and {@code bench} run: a file, its engines and the queries. */
final class QueryOptions {
  private static final int DEFAULT_RANDOM = 2000;
  private static final int MOST_RANDOM = 10_000_000;

  @Parameters(index = "0", paramLabel = "FILE", description = "A baked .nav file.")
  Path file;

  @Option(names = "--scenario", paramLabel = "SCEN", description = "A Moving AI .scen file.")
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
