package dev.navbake.internal.bake.tools.check.bench;

/** What a trial does for each query. {@link Caller} has the code of each. */
enum Call {
  FIND,
  /** A find, and then every cell of its path. */
  CELLS,
  DISTANCE,
  NEAREST,
  APPROACH,
  /** A find, and then straightening its path. */
  STRAIGHTEN,
  /** A field of the whole map, from the start. */
  FIELD,
  /** The same by the reference Dijkstra. */
  REFERENCE,
  /** Removes the next building and puts it back, and asks isConnected after each edit. */
  REBUILD,
  /** Makes a map of the same cells in memory. */
  MAP_OF
}
