package dev.navbake.internal.bake.level.shape;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
  public static Box of(double left, double top, double width, double height) {
    return new Box(left, top, left + width, top + height);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double centreX() {
    return (left + right) / 2;
  }

  public double centreY() {
    return (top + bottom) / 2;
  }

  public Box moved(double x, double y) {
    return new Box(left + x, top + y, right + x, bottom + y);
  }

  /** The least box around this one and another. */
  public Box with(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
