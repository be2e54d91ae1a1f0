package dev.navbake.internal.bake.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints Picocli's completion script for all the commands. */
@Command(
    name = "completion",
    description = {
      "Print a completion script for bash and zsh.",
      "Load it with: source <(navbake completion)"
    })
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    // Not println: a shell takes the CR of a Windows line end for a command.
    spec.commandLine().getOut().print(AutoComplete.bash("navbake", spec.root().commandLine()));
    return Main.DONE;
  }
}
