package dev.navbake.internal.bake.cli;

import static dev.navbake.internal.bake.cli.EngineChoice.ALL;
import static dev.navbake.internal.bake.cli.EngineChoice.AUTO;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.bake.Baker;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code bake} that are those of a {@link Baker}. */
final class BakeOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--engine",
      paramLabel = "ID",
      split = ",",
      completionCandidates = EngineIds.class,
      description =
          "The engines to bake: ${COMPLETION-CANDIDATES}."
              + " Default: auto, the fastest that fits the size budget.")
  private List<String> engines = List.of(AUTO);

  @Option(
      names = "--movement",
      paramLabel = "RULE",
      description =
          "Which diagonal steps are legal: ${COMPLETION-CANDIDATES}."
              + " Default: ${DEFAULT-VALUE}.")
  private Movement movement = Movement.NO_CORNER_CUTTING;

  @Option(
      names = "--agent-size",
      paramLabel = "N",
      description = "Bake for a unit of N x N cells, which stands at its top left one. Default: 1.")
  private int agentSize = 1;

  @Option(
      names = "--max-size",
      paramLabel = "SIZE",
      converter = SizeConverter.class,
      description =
          "The most that a file may take, such as 2MB or 512KiB."
              + " Default: in proportion to the map's area for auto, and no limit otherwise.")
  private long maxBytes;

  @Mixin private LevelArguments level;

  @Option(
      names = "--prune",
      description = "Delete the files that an earlier bake made of levels that are now gone.")
  private boolean prune;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads bake. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Baker newBaker() {
    try {
      return level
          .newBaker()
          .engines(namedEngines())
          .movement(movement)
          .agentSize(agentSize)
          .maxBytes(maxBytes)
          .prune(prune)
          .threads(threads);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  private Engine[] namedEngines() {
    List<String> ids = engines.stream().map(Main::normalized).toList();
    if (ids.equals(List.of(AUTO))) {
      return new Engine[0];
    }
    if (ids.isEmpty() || ids.contains(AUTO)) {
      throw new IllegalArgumentException("--engine takes a list of engines, or all, or auto alone");
    }
    List<Engine> named = new ArrayList<>();
    for (String id : ids) {
      named.addAll(id.equals(ALL) ? List.of(Engine.values()) : List.of(Engine.fromId(id)));
    }
    return named.toArray(new Engine[0]);
  }

  /** What {@code --engine} takes, for the help and for completion. */
  static final class EngineIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      List<String> ids = new ArrayList<>(List.of(AUTO, ALL));
      for (Engine engine : Engine.values()) {
        ids.add(engine.id());
      }
      return ids.iterator();
    }
  }
}
