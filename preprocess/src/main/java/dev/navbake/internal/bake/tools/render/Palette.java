package dev.navbake.internal.bake.tools.render;

import java.awt.Color;

/** The colours of a picture. Marks that may meet differ in shape too, for the colour-blind. */
final class Palette {
  static final Color OPEN = new Color(0xF6F2E9);
  static final Color BLOCKED = new Color(0x2F3747);
  static final Color CELL_EDGE = new Color(0x24808080, true);
  static final Color CLOSED = new Color(0x8E44AD);
  static final Color EXPANDED = new Color(0xF7C75B);
  static final Color ARC = new Color(0x7FB2D9);
  static final Color JUMP_POINT = new Color(0x1F6FB5);
  static final Color PATH = new Color(0xE4502E);
  static final Color START = new Color(0x109E6B);
  static final Color GOAL = new Color(0xC2185B);
  static final Color HALO = Color.WHITE;

  private static final float GOLDEN_TURN = 0.618034f;
  private static final int TINT_ALPHA = 40;

  private Palette() {}

  /** A pale colour, far in hue from those of the regions numbered next to it. */
  static Color ofRegion(int region) {
    return Color.getHSBColor(0.93f + region % 1024 * GOLDEN_TURN, 0.28f, 0.96f);
  }

  /** A strong colour, far in hue from those of the directions beside it. */
  static Color ofDirection(int direction) {
    return Color.getHSBColor(direction * 3 / 8f, 0.85f, 0.8f);
  }

  static Color translucent(Color color) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), TINT_ALPHA);
  }
}
