package dev.navbake.internal.bake.level.shape;

/** Takes (x, y) to (xx x + xy y + dx, yx x + yy y + dy). The y axis points down. */
public record Affine(double xx, double xy, double yx, double yy, double dx, double dy) {
  public static final Affine IDENTITY = scale(1, 1);
  public static final Affine TRANSPOSE = new Affine(0, 1, 1, 0, 0, 0);

  public static Affine scale(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  /** Takes the unit square to a box. */
  public static Affine onto(Box box) {
    return scale(box.width(), box.height()).thenMove(box.left(), box.top());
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

  /** The same without its move. Adding 0 rids it of negative zeros, so that it can be compared. */
  public Affine linear() {
    return new Affine(xx + 0.0, xy + 0.0, yx + 0.0, yy + 0.0, 0, 0);
  }

  public Affine inverse() {
    double area = xx * yy - xy * yx;
    return IDENTITY
        .thenMove(-dx, -dy)
        .then(new Affine(yy / area, -xy / area, -yx / area, xx / area, 0, 0));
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
