package dev.navbake;

import dev.navbake.internal.search.Algorithm;
import java.util.Arrays;

/** A way to find paths. All return a shortest one; they differ in speed and in what is baked. */
public enum Engine {
  /** Plain A*, the baseline. Every file has it. */
  ASTAR(Algorithm.ASTAR),
  /** Jump Point Search over the grid's bits. Every file has it. */
  JPS(Algorithm.JPS),
  /** JPS+: jumps come from a table. */
  JPS_PLUS(Algorithm.JPS_PLUS),
  /** JPS+(P): JPS+ that jumps over diagonal jump points. */
  JPS_PLUS_P(Algorithm.JPS_PLUS_P),
  /** JPS+BB: JPS+ with bounding boxes at every cell. */
  JPS_PLUS_BB(Algorithm.JPS_PLUS_BB),
  /** JPS+(P+BB): JPS+(P) with bounding boxes at every cell. */
  JPS_PLUS_P_BB(Algorithm.JPS_PLUS_P_BB),
  /** JPS+BB+ without partial expansion. */
  JPS_PLUS_BB_V1(Algorithm.JPS_PLUS_BB_V1),
  /** JPS+BB+: bounding boxes at jump points only, with partial expansion. */
  JPS_PLUS_BB_PLUS(Algorithm.JPS_PLUS_BB_PLUS),
  /** Boundary Lookup JPS: jumps come from the boundaries of rows and columns. */
  BLJPS(Algorithm.BLJPS),
  /** BLJPS with lists of straight jump points. */
  BLJPS2(Algorithm.BLJPS2),
  /** BLJPS with lists of straight and diagonal jump points. */
  BLJPS3(Algorithm.BLJPS3),
  /** BLJPS over a graph of arcs between jump points. */
  BLJPS4(Algorithm.BLJPS4),
  /** BLJPS4 with pruned arcs and a backward look-up from the goal. */
  BLJPS5(Algorithm.BLJPS5),
  /** Hub labels: no search at all. The fastest. */
  HUBS(Algorithm.HUBS),
  /** Hub labels on a few cells, the gates. The fastest with costs, barred sides or links. */
  GATES(Algorithm.GATES);

  final Algorithm algorithm;

  Engine(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  /** Returns the engine's name on the command line, such as {@code jps+bb+}. */
  public String id() {
    return algorithm.id;
  }

  /**
   * Returns the engine with this {@link #id}.
   *
   * @throws IllegalArgumentException if there is none; the message lists those there are
   */
  public static Engine fromId(String id) {
    for (Engine engine : values()) {
      if (engine.id().equals(id)) {
        return engine;
      }
    }
    throw new IllegalArgumentException(
        "unknown engine '" + id + "'; the engines are " + Arrays.toString(values()));
  }

  /** Returns the {@link #id}. */
  @Override
  public String toString() {
    return algorithm.id;
  }
}
