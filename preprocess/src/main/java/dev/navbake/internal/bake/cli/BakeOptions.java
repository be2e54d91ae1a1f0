package dev.navbake.internal.bake.cli;

import static dev.navbake.internal.bake.cli.EngineChoice.ALL;
import static dev.navbake.internal.bake.cli.EngineChoice.AUTO;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.bake.Baker;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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

  @Option(
      names = "--blocked",
      paramLabel = "RULE",
      description =
          "Block these cells; may be repeated. 'navbake inspect LEVEL' lists the rules that fit:"
              + " layer:NAME[=V,V], tile:V,V, property:NAME[=VALUE], object:NAME, shapes,"
              + " color:RRGGBB.")
  private List<String> blocked = new ArrayList<>();

  @Option(
      names = "--walkable",
      paramLabel = "RULE",
      description = "Block all cells but these; may be repeated.")
  private List<String> walkable = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "NAME",
      description = "Only this level of an LDtk project.")
  private String level;

  @Option(names = "--flip-y", description = "Make (0, 0) the bottom left cell, as libGDX has it.")
  private boolean flipY;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads bake. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Baker newBaker() {
    try {
      return new Baker()
          .engines(namedEngines())
          .movement(movement)
          .agentSize(agentSize)
          .maxBytes(maxBytes)
          .blocked(blocked.toArray(new String[0]))
          .walkable(walkable.toArray(new String[0]))
          .level(level)
          .flipY(flipY)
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
