package dev.navbake.internal.bake.tools.check.bench;

/**
 * The figures of compiled code that finds none of its data in the processor's caches.
 *
 * @param bursts how often the caches were emptied, and a few queries timed
 * @param nanos for one query of the median burst
 */
public record CacheTiming(int bursts, int queriesOfBurst, double nanos) {

  static CacheTiming of(double[] figures) {
    return new CacheTiming((int) figures[0], (int) figures[1], figures[2]);
  }

  double[] figures() {
    return new double[] {bursts, queriesOfBurst, nanos};
  }
}
