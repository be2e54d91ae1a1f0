package dev.navbake.internal.bake.tools.check.bench;

/**
 * The figures of a warm finder, each for one query.
 *
 * @param queries how many were timed, which is fewer than all for a slow engine
 */
public record Timing(
    int queries,
    double meanNanos,
    double medianNanos,
    double p99Nanos,
    double nodesExpanded,
    double bytesAllocated) {

  static Timing of(double[] figures) {
    return new Timing((int) figures[0], figures[1], figures[2], figures[3], figures[4], figures[5]);
  }

  double[] figures() {
    return new double[] {queries, meanNanos, medianNanos, p99Nanos, nodesExpanded, bytesAllocated};
  }
}
