package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.format.Links;
import dev.navbake.internal.format.Terrain;

/** The way along which a cell's steps are followed. Each stage is written for the first. */
enum Side {
  /** From a start, the way that a unit walks. */
  OUTWARD,
  /** From a goal, against that. */
  INWARD;

  Side opposite() {
    return this == OUTWARD ? INWARD : OUTWARD;
  }

  int moves(Terrain terrain, int point) {
    return this == OUTWARD ? terrain.moves(point) : terrain.movesInto(point);
  }

  /** The cost of one of a cell's {@link #moves}, which leads to {@code next}. */
  long stepCost(Terrain terrain, int point, int next, int direction) {
    return terrain.stepCost(this == OUTWARD ? next : point, direction);
  }

  Links links(Terrain terrain) {
    return this == OUTWARD ? terrain.linksOut : terrain.linksIn;
  }
}
