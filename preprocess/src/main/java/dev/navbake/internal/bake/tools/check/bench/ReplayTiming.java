package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.Engine;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The figures of the best pass through a dynamic scenario.
 *
 * @param nanos for all of it, edits included
 * @param nodesExpanded by one query
 */
public record ReplayTiming(double nanos, double editNanos, double nodesExpanded) {
  /** {@code file} is a baked one, or the scenario again for the map on which that starts. */
  public static ReplayTiming measure(
      Path file, Engine engine, Path scenario, boolean everyCell, double seconds)
      throws IOException {
    double[] figures =
        Trials.run(
            ReplayJvm.class,
            unused -> {},
            file,
            engine,
            (long) (seconds * 1e9),
            scenario,
            everyCell);
    return new ReplayTiming(figures[0], figures[1], figures[2]);
  }

  double[] figures() {
    return new double[] {nanos, editNanos, nodesExpanded};
  }
}
