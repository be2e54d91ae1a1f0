package dev.navbake;

/** How a query ended. The path is left empty on all but {@link #FOUND} and {@link #NEAREST}. */
public enum PathStatus {
  /** The path is a shortest one from the start to the goal. */
  FOUND,
  /** Both ends are open, but no path joins them. */
  NO_PATH,
  /** The start is blocked or closed. */
  START_BLOCKED,
  /** The goal is blocked or closed, and the start is not. */
  GOAL_BLOCKED,
  /** The start or the goal is off the map. */
  OUT_OF_BOUNDS,
  /**
   * From {@link PathFinder#approach} and {@link PathFinder#findNearest}: the path ends as near to
   * the goal as can be reached.
   */
  NEAREST,
  /** The limit on nodes expanded was reached; {@link PathFinder#resume} goes on. */
  IN_PROGRESS
}
