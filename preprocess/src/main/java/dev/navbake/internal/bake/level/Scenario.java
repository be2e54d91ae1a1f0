package dev.navbake.internal.bake.level;

/**
 * One query of a Moving AI scenario file.
 *
 * @param width the width of the map that it was made for, or 0 if the file does not say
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
    double tolerance) {}
