package dev.navbake.internal.bake.cli;

import dev.navbake.bake.BakeResult;
import dev.navbake.bake.Baker;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/** The syntax and the wording of {@code bake}, for a build plugin that must match them. */
public final class BakeWords {
  @Mixin private BakeOptions options;

  private BakeWords() {}

  /**
   * A baker with options such as {@code --agent-size=2}.
   *
   * @throws IllegalArgumentException with the command's own complaint
   */
  public static Baker parse(List<String> arguments) {
    BakeWords words = new BakeWords();
    try {
      Main.withSyntax(new CommandLine(words)).parseArgs(arguments.toArray(new String[0]));
      return words.options.newBaker();
    } catch (ParameterException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** The line on a level that was baked, is stale or was pruned, under the name {@code output}. */
  public static String describe(BakeResult result, Path output) {
    return printable(output + ": " + BakeReport.describe(result));
  }

  /** Escapes what a terminal would obey rather than show. */
  public static String printable(String text) {
    return Output.printable(text);
  }

  /** The line that counts the levels of each status. */
  public static String summary(List<BakeResult> results) {
    return BakeReport.summary(results);
  }
}
