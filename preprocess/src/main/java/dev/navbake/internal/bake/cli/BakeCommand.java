package dev.navbake.internal.bake.cli;

import dev.navbake.bake.BakeException;
import dev.navbake.bake.BakeResult;
import dev.navbake.bake.Baker;
import dev.navbake.internal.bake.level.io.InputFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Bakes level files and folders, through {@link Baker}. */
@Command(
    name = "bake",
    abbreviateSynopsis = true,
    description = {
      "Bake level files, or folders of them, into .nav files.",
      "",
      "  navbake bake keep.map",
      "  navbake bake levels/ -o nav/ --blocked layer:Walls",
      ""
    })
final class BakeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A Moving AI, Tiled, LDtk, image, ROS or CSV level, or a folder of levels.")
  private List<Path> inputs;

  /** Not a Path, which would drop the final slash that marks a folder. */
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "The file to write; or a folder, if it is one, ends in '/', or there is a folder or"
              + " several files to bake. What is up to date in a folder is skipped."
              + " Default: a.nav beside a.map.")
  private String out;

  @Mixin private BakeOptions options;

  @Option(names = "--check", description = "Write nothing, and exit with 1 if an output is stale.")
  private boolean check;

  @Mixin private Output output;

  @Override
  public Integer call() throws IOException {
    List<BakeResult> results;
    try (ProgressDisplay progress = new ProgressDisplay(output)) {
      results = bake(options.newBaker().checkOnly(check).listener(progress));
    } catch (BakeException e) {
      results = e.results();
    }
    return new BakeReport(results, output).print();
  }

  private List<BakeResult> bake(Baker baker) throws IOException {
    if (out == null) {
      refuseOutputWithoutOption();
      return baker.bakeAll(inputs);
    }
    Path path = outPath();
    boolean isFolder =
        inputs.size() > 1
            || Files.isDirectory(inputs.get(0))
            || Files.isDirectory(path)
            || out.endsWith("/")
            || out.endsWith(File.separator);
    return isFolder ? baker.bakeAll(inputs, path) : List.of(baker.bake(inputs.get(0), path));
  }

  private Path outPath() {
    try {
      return new PathConverter().convert(out);
    } catch (TypeConversionException e) {
      throw new ParameterException(spec.commandLine(), "-o: " + e.getMessage(), e);
    }
  }

  /** Catches {@code bake a.map b.nav}, which would bake to a.nav and then fail on b.nav. */
  private void refuseOutputWithoutOption() {
    if (inputs.size() == 2) {
      Path last = inputs.get(1);
      if (InputFiles.extension(last).equals("nav") && !Files.isDirectory(last)) {
        throw new ParameterException(
            spec.commandLine(), last + " is no level; put -o before it if it is the output");
      }
    }
  }
}
