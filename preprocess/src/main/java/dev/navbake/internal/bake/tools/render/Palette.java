package dev.navbake.internal.bake.tools.render;

import java.awt.Color;
import java.util.function.IntBinaryOperator;

/** The colours of a picture. Marks that may meet differ in shape too, for the colour-blind. */
final class Palette {
  static final Color OPEN = new Color(0xF6F2E9);
  static final Color BLOCKED = new Color(0x2F3747);
  static final Color CELL_EDGE = new Color(0x24808080, true);
  static final Color CLOSED = new Color(0x8E44AD);
  static final Color OPENED = new Color(0x9BDB8F);
  static final Color DEAR = new Color(0x8A6534);
  static final Color CHEAP = new Color(0x9CCBF2);
  static final Color DOOR = new Color(0x12AEB8);
  static final Color ONE_WAY = new Color(0x1C4FC4);
  static final Color LINK = new Color(0x6337D6);
  static final Color EXPANDED = new Color(0xF7C75B);
  static final Color ARC = new Color(0x7FB2D9);
  static final Color JUMP_POINT = new Color(0x1F6FB5);
  static final Color PATH = new Color(0xE4502E);
  static final Color START = new Color(0x109E6B);
  static final Color GOAL = new Color(0xC2185B);
  static final Color HALO = Color.WHITE;

  private static final float GOLDEN_TURN = 0.618034f;
  private static final int TINT_ALPHA = 40;

  /** The faintest shade can still be seen, and the deepest leaves a little of what it covers. */
  private static final double LEAST_SHADE = 0.15;

  private static final double MOST_SHADE = 0.85;

  private Palette() {}

  /** A pale colour, far in hue from those of the regions numbered next to it. */
  static Color ofRegion(int region) {
    return Color.getHSBColor(0.93f + region % 1024 * GOLDEN_TURN, 0.28f, 0.96f);
  }

  /** A strong colour, far in hue from those of the directions beside it. */
  static Color ofDirection(int direction) {
    return Color.getHSBColor(direction * 3 / 8f, 0.85f, 0.8f);
  }

  /** A colour under a shade, whose depth is from 0 to 1. */
  static Color shade(Color under, Color shade, double depth) {
    double share = LEAST_SHADE + (MOST_SHADE - LEAST_SHADE) * depth;
    IntBinaryOperator mix = (from, to) -> (int) (from + share * (to - from));
    return new Color(
        mix.applyAsInt(under.getRed(), shade.getRed()),
        mix.applyAsInt(under.getGreen(), shade.getGreen()),
        mix.applyAsInt(under.getBlue(), shade.getBlue()));
  }

  static Color translucent(Color color) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), TINT_ALPHA);
  }
}
