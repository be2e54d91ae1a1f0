package dev.navbake.maven;

import dev.navbake.bake.BakeResult;
import dev.navbake.bake.BakeResult.Status;
import dev.navbake.bake.Baker;
import dev.navbake.internal.bake.batch.Heap;
import dev.navbake.internal.bake.cli.BakeWords;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Bakes levels into .nav resources. What has not changed is skipped. */
@Mojo(name = "bake", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class BakeMojo extends BakeParameters {
  static {
    // Chronicle, which writes the bytes, would log an error about flags that a bake does not need.
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.net.openhft", "off");
  }

  /** The level files, and folders of them. */
  @Parameter(defaultValue = "${project.basedir}/levels")
  private List<File> levels;

  /** The folder that gets the .nav files, and nothing else. */
  @Parameter(defaultValue = "${project.build.outputDirectory}/nav")
  private File output;

  /** Whether to remove the files that this execution wrote once and writes no more. */
  @Parameter(defaultValue = "true")
  private boolean prune;

  /** Whether to write nothing, and fail the build if a file in the output is missing or stale. */
  @Parameter(property = "navbake.check")
  private boolean check;

  /** Whether to do nothing. */
  @Parameter(property = "navbake.skip")
  private boolean skip;

  @Parameter(defaultValue = "${project.build.directory}/navbake", readonly = true)
  private File workFolder;

  @Parameter(defaultValue = "${mojoExecution.plugin}", readonly = true)
  private Plugin plugin;

  @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
  private String execution;

  @Parameter(defaultValue = "${session.startTime.time}", readonly = true)
  private long buildStart;

  /** Makes the goal, whose parameters Maven then sets. */
  public BakeMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipping the bake");
      return;
    }
    try {
      Baker baker = BakeWords.parse(arguments(Declaration.names(plugin, execution)));
      baker.listener(new WarningLog(getLog()));
      List<Path> inputs = levels.stream().map(File::toPath).toList();
      if (inputs.isEmpty()) {
        throw new IllegalArgumentException("<levels> is empty; name a level file or a folder");
      }
      if (check) {
        check(baker, inputs);
      } else {
        bake(baker, inputs);
      }
    } catch (IOException | IllegalArgumentException e) {
      // With no cause, which Maven would print a second time.
      String message =
          e.getMessage().replace(Heap.advice(), Heap.advice("'MAVEN_OPTS=%s mvn ...'"));
      throw new MojoFailureException(BakeWords.printable(message));
    }
  }

  private void check(Baker baker, List<Path> inputs) throws IOException, MojoFailureException {
    List<BakeResult> results = baker.checkOnly(true).bakeAll(inputs, output.toPath());
    List<String> stale =
        results.stream()
            .filter(result -> result.status() == Status.STALE)
            .map(result -> BakeWords.describe(result, result.output()))
            .toList();
    if (!stale.isEmpty()) {
      throw new MojoFailureException(String.join("\n", stale));
    }
    getLog().info(BakeWords.summary(results));
  }

  private void bake(Baker baker, List<Path> inputs) throws IOException {
    Shipment shipment = new Shipment(workFolder.toPath(), execution, buildStart, output.toPath());
    List<BakeResult> results =
        baker.prune(true).bakeAll(inputs, shipment.staging()).stream()
            .filter(result -> !result.isOrphan())
            .toList();
    for (BakeResult result : results) {
      if (result.status() == Status.BAKED) {
        getLog().info(BakeWords.describe(result, shipment.name(result.output())));
      }
    }
    shipment.deliver(results.stream().map(BakeResult::output).toList());
    if (prune) {
      for (Path removed : shipment.prune(plugin.getExecutionsAsMap().keySet())) {
        getLog().info(BakeWords.printable(removed + ": pruned"));
      }
    }
    getLog().info(BakeWords.summary(results) + ", in " + output);
  }
}
