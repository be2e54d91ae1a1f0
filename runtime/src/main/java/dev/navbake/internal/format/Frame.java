package dev.navbake.internal.format;

import java.nio.ByteBuffer;

/**
 * The frame section: where the grid lies in the world. The place (u, v) of the grid, with cell (0,
 * 0) between (0, 0) and (1, 1), is at origin + u across + v down.
 */
public final class Frame {
  static final int BYTES = 52;

  public final double originX;
  public final double originY;
  public final double acrossX;
  public final double acrossY;
  public final double downX;
  public final double downY;

  /** Whether row 0 is the bottom one as the level's editor shows it. */
  public final boolean isFlipped;

  /** With null for a section, a cell is one unit. */
  Frame(ByteBuffer section) {
    originX = section == null ? 0 : section.getDouble(0);
    originY = section == null ? 0 : section.getDouble(8);
    acrossX = section == null ? 1 : section.getDouble(16);
    acrossY = section == null ? 0 : section.getDouble(24);
    downX = section == null ? 0 : section.getDouble(32);
    downY = section == null ? 1 : section.getDouble(40);
    isFlipped = section != null && (section.get(48) & 1) != 0;
  }

  public double worldX(double u, double v) {
    return originX + u * acrossX + v * downX;
  }

  public double worldY(double u, double v) {
    return originY + u * acrossY + v * downY;
  }

  public double gridU(double worldX, double worldY) {
    return ((worldX - originX) * downY - (worldY - originY) * downX) / cellArea();
  }

  public double gridV(double worldX, double worldY) {
    return ((worldY - originY) * acrossX - (worldX - originX) * acrossY) / cellArea();
  }

  /** Negative if the world is a mirror image of the grid. */
  private double cellArea() {
    return acrossX * downY - acrossY * downX;
  }
}
