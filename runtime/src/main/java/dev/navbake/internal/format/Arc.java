package dev.navbake.internal.format;

/**
 * An arc of BLJPS4 or BLJPS5 as one int: a node, the arrival that selects its state, and in which
 * order the arc walks its two runs. The arcs and pruned-arcs sections are {@link Lists} of these,
 * one for each state.
 */
public final class Arc {
  private Arc() {}

  public static int of(int node, int arrival, int rayFirst) {
    return (node << 4) | (rayFirst << 3) | arrival;
  }

  public static int node(int arc) {
    return arc >>> 4;
  }

  public static int arrival(int arc) {
    return arc & 7;
  }

  /** 1 if the ray comes before the sweep, else 0. */
  public static int rayFirst(int arc) {
    return (arc >> 3) & 1;
  }
}
