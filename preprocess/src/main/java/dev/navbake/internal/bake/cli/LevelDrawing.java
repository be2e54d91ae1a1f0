package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.bake.Baker;
import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options with which {@code render} takes a level file, which it bakes in memory. */
final class LevelDrawing {
  @Spec private CommandSpec self;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--movement",
      paramLabel = "RULE",
      description = "For a level: which diagonal steps are legal: ${COMPLETION-CANDIDATES}.")
  private Movement movement = Movement.NO_CORNER_CUTTING;

  @Option(
      names = "--agent-size",
      paramLabel = "N",
      description = "For a level: draw where a unit of N x N cells can have its top left one.")
  private int agentSize = 1;

  @Mixin private LevelArguments level;

  /** Refuses the options of a level, which would change nothing of a baked file. */
  void requireNone(Path baked) throws InputException {
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (self.findOption(name) != null) {
        throw new InputException(
            baked + ": this is baked already, and " + name + " is for a level; give the level");
      }
    }
  }

  MapFile bake(Path file, Set<Engine> engines, Baker.Listener listener) throws IOException {
    Baker baker = level.newBaker().engines(engines.toArray(Engine[]::new)).movement(movement);
    try {
      baker.agentSize(agentSize);
    } catch (IllegalArgumentException e) {
      throw new InputException(e.getMessage(), e);
    }
    return MapFile.ofLevel(file, baker.listener(listener).toBuffer(file));
  }
}
