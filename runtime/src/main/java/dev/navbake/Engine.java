package dev.navbake;

import java.util.Arrays;

/** A way to find paths. All return a shortest one; they differ in speed and in what is baked. */
public enum Engine {
  /** Plain A*, the baseline. Every file has it. */
  ASTAR("astar"),
  /** Jump Point Search over the grid's bits. Every file has it. */
  JPS("jps"),
  /** JPS+: jumps come from a table. */
  JPS_PLUS("jps+"),
  /** JPS+(P): JPS+ that jumps over diagonal jump points. */
  JPS_PLUS_P("jps+p"),
  /** JPS+BB: JPS+ with bounding boxes at every cell. */
  JPS_PLUS_BB("jps+bb"),
  /** JPS+(P+BB): JPS+(P) with bounding boxes at every cell. */
  JPS_PLUS_P_BB("jps+p+bb"),
  /** JPS+BB+ without partial expansion. */
  JPS_PLUS_BB_V1("jps+bb+v1"),
  /** JPS+BB+: bounding boxes at jump points only, with partial expansion. */
  JPS_PLUS_BB_PLUS("jps+bb+"),
  /** Boundary Lookup JPS: jumps come from the boundaries of rows and columns. */
  BLJPS("bljps"),
  /** BLJPS with lists of straight jump points. */
  BLJPS2("bljps2"),
  /** BLJPS with lists of straight and diagonal jump points. */
  BLJPS3("bljps3"),
  /** BLJPS over a graph of arcs between jump points. */
  BLJPS4("bljps4"),
  /** BLJPS4 with pruned arcs and a backward look-up from the goal. */
  BLJPS5("bljps5"),
  /** Hub labels: no search at all. The fastest. */
  HUBS("hubs");

  private final String id;

  Engine(String id) {
    this.id = id;
  }

  /** Returns the engine's name on the command line, such as {@code jps+bb+}. */
  public String id() {
    return id;
  }

  /**
   * Returns the engine with this {@link #id}.
   *
   * @throws IllegalArgumentException if there is none; the message lists those there are
   */
  public static Engine fromId(String id) {
    for (Engine engine : values()) {
      if (engine.id.equals(id)) {
        return engine;
      }
    }
    throw new IllegalArgumentException(
        "unknown engine '" + id + "'; the engines are " + Arrays.toString(values()));
  }

  /** Returns the {@link #id}. */
  @Override
  public String toString() {
    return id;
  }
}
