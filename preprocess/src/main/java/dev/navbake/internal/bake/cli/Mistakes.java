package dev.navbake.internal.bake.cli;

import java.io.File;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Words a mistake on the command line. Picocli's own messages count arguments and give no remedy.
 */
final class Mistakes {
  private Mistakes() {}

  static String describe(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    List<String> unmatched = command.getUnmatchedArguments();
    String problem;
    if (mistake instanceof UnmatchedArgumentException stray) {
      problem = stray(stray.getUnmatched().get(0), command);
    } else if (mistake instanceof MissingParameterException && !unmatched.isEmpty()) {
      // What seems to be missing was most likely given, and taken for something else.
      problem = stray(unmatched.get(0), command);
    } else {
      problem =
          mistake.getMessage().replaceFirst("positional parameter at index \\S+ \\((\\w+)\\)", "$1")
              + (concernsPlaces(mistake) ? form(command) : "");
    }
    return problem + " (see '" + command.getCommandSpec().qualifiedName() + " --help')";
  }

  private static String stray(String word, CommandLine command) {
    if (command.getParent() == null) {
      return "'" + word + "' is no command; begin with one of " + command.getSubcommands().keySet();
    }
    if (!word.startsWith("-")) {
      return "'" + word + "' is an argument too many" + form(command);
    }
    String unknown = "unknown option '" + word + "'";
    if (new File(word).exists()) {
      return unknown + "; write ./" + word + " for the file";
    }
    List<String> guesses = new UnmatchedArgumentException(command, List.of(word)).getSuggestions();
    return guesses.isEmpty() ? unknown : unknown + "; did you mean '" + guesses.get(0) + "'?";
  }

  /** Whether the arguments that are told apart by their order are at fault. */
  private static boolean concernsPlaces(ParameterException mistake) {
    if (mistake instanceof MissingParameterException missing) {
      return missing.getMissing().stream().anyMatch(ArgSpec::isPositional);
    }
    return mistake.getArgSpec() != null && mistake.getArgSpec().isPositional();
  }

  private static String form(CommandLine command) {
    return "; the form is '" + command.getHelp().synopsis(0).strip() + "'";
  }
}
