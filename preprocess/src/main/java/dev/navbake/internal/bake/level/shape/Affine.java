package dev.navbake.internal.bake.level.shape;

/** Takes (x, y) to (xx x + xy y + dx, yx x + yy y + dy). The y axis points down. */
public record Affine(double xx, double xy, double yx, double yy, double dx, double dy) {
  public static final Affine IDENTITY = scale(1, 1);
  public static final Affine TRANSPOSE = new Affine(0, 1, 1, 0, 0, 0);

  public static Affine scale(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  public double x(double x, double y) {
    return xx * x + xy * y + dx;
  }

  public double y(double x, double y) {
    return yx * x + yy * y + dy;
  }

  public Affine then(Affine next) {
    return new Affine(
        next.xx * xx + next.xy * yx,
        next.xx * xy + next.xy * yy,
        next.yx * xx + next.yy * yx,
        next.yx * xy + next.yy * yy,
        next.x(dx, dy),
        next.y(dx, dy));
  }

  public Affine thenMove(double x, double y) {
    return new Affine(xx, xy, yx, yy, dx + x, dy + y);
  }

  /** Clockwise about the origin. StrictMath gives the same cells on every machine. */
  public Affine thenRotate(double degrees) {
    double sin = StrictMath.sin(StrictMath.toRadians(degrees));
    double cos = StrictMath.cos(StrictMath.toRadians(degrees));
    return then(new Affine(cos, -sin, sin, cos, 0, 0));
  }
}
