package dev.navbake.internal.bake.level.scenario;

/**
 * One query of a Moving AI scenario file.
 *
 * @param width the width of the map that it was made for, or 0 if the file does not say
 * @param length of a shortest path, or its cost; 0 or {@link #NO_PATH} if there is none
 * @param tolerance how far the true length may lie from {@code length}, which the file rounded
 */
public record Scenario(
    int line,
    int width,
    int height,
    int startX,
    int startY,
    int goalX,
    int goalY,
    double length,
    double tolerance) {
  public static final double NO_PATH = -1;
}
