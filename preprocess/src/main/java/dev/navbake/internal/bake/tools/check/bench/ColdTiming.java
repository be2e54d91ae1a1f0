package dev.navbake.internal.bake.tools.check.bench;

/**
 * The figures of a JVM that has only just started.
 *
 * @param openNanos for {@code NavMap.open}, with its checksums and the loading of its classes
 * @param allNanos for all of the {@code queries}, the first included
 */
public record ColdTiming(
    int queries, double openNanos, double finderNanos, double firstNanos, double allNanos) {

  static ColdTiming of(double[] figures) {
    return new ColdTiming((int) figures[0], figures[1], figures[2], figures[3], figures[4]);
  }

  double[] figures() {
    return new double[] {queries, openNanos, finderNanos, firstNanos, allNanos};
  }
}
