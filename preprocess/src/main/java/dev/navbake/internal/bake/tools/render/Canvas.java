package dev.navbake.internal.bake.tools.render;

import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.tools.check.Cell;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** An image that is drawn on by cell. It draws no text, so it needs no fonts. */
final class Canvas {
  final BufferedImage image;

  /** Pixels along the side of a cell. */
  final int scale;

  private final Graphics2D pen;

  /** If {@code isFlipped}, row 0 is drawn at the bottom. */
  Canvas(int width, int height, int scale, boolean isFlipped) {
    this.scale = scale;
    image = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_3BYTE_BGR);
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    if (isFlipped) {
      pen.translate(0, image.getHeight());
      pen.scale(1, -1);
    }
  }

  /** Fills so many cells eastward from (x, y). */
  void fillRun(int x, int y, int cells, Color color) {
    use(color, false);
    pen.fillRect(x * scale, y * scale, cells * scale, scale);
  }

  /** Draws a hairline along the top and the left of every cell. */
  void rule(Color color) {
    use(color, false);
    for (int x = scale; x < image.getWidth(); x += scale) {
      pen.fillRect(x, 0, 1, image.getHeight());
    }
    for (int y = scale; y < image.getHeight(); y += scale) {
      pen.fillRect(0, y, image.getWidth(), 1);
    }
  }

  /** Joins the centres of cells with a line so many pixels wide. */
  void line(List<Cell> cells, double width, Color color) {
    Path2D line = new Path2D.Double();
    for (Cell cell : cells) {
      if (line.getCurrentPoint() == null) {
        line.moveTo(centre(cell.x()), centre(cell.y()));
      } else {
        line.lineTo(centre(cell.x()), centre(cell.y()));
      }
    }
    use(color, true);
    pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(line);
  }

  /** Joins the centres of two cells with dashes, and a head at the second. */
  void arrow(Cell from, Cell to, double width, Color color) {
    double length = from.distanceTo(to) * scale;
    double head = Math.min(5 * width, length);
    AffineTransform along = AffineTransform.getTranslateInstance(centre(to.x()), centre(to.y()));
    along.rotate(to.x() - from.x(), to.y() - from.y());
    float[] dashes = {(float) (3 * width), (float) (2 * width)};
    use(color, true);
    pen.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    pen.draw(along.createTransformedShape(new Line2D.Double(-head, 0, -length, 0)));
    pen.fill(along.createTransformedShape(triangle(-head, 0, 0.4 * head)));
  }

  /** Draws a line so many pixels wide along a side of a cell. */
  void side(Cell cell, Side side, double width, Color color) {
    Shape line = new Rectangle2D.Double(-width / 2, -(scale + width) / 2, width, scale + width);
    use(color, false);
    pen.fill(outward(cell, side).createTransformedShape(line));
  }

  /** Draws a triangle on a side of a cell, which points out of it. */
  void tooth(Cell cell, Side side, Color color) {
    use(color, true);
    pen.fill(outward(cell, side).createTransformedShape(triangle(0, 0.3 * scale, 0.25 * scale)));
  }

  void disc(Cell cell, double diameter, Color color) {
    use(color, true);
    pen.fill(
        new Ellipse2D.Double(
            edge(cell.x(), diameter), edge(cell.y(), diameter), diameter, diameter));
  }

  void square(Cell cell, double side, Color color) {
    use(color, false);
    pen.fill(new Rectangle2D.Double(edge(cell.x(), side), edge(cell.y(), side), side, side));
  }

  /** Tints the cells from one corner to the other, and outlines them on the inside. */
  void box(Cell min, Cell max, double width, Color color) {
    Rectangle2D box =
        new Rectangle2D.Double(
            min.x() * scale + width / 2,
            min.y() * scale + width / 2,
            Math.max(0, (max.x() - min.x() + 1) * scale - width),
            Math.max(0, (max.y() - min.y() + 1) * scale - width));
    use(Palette.translucent(color), false);
    pen.fill(box);
    use(color, true);
    pen.setStroke(new BasicStroke((float) width));
    pen.draw(box);
  }

  /** Puts the origin in the middle of a cell's side, with x pointing out of the cell. */
  private AffineTransform outward(Cell cell, Side side) {
    AffineTransform transform =
        AffineTransform.getTranslateInstance(
            centre(cell.x()) + side.dx * scale / 2.0, centre(cell.y()) + side.dy * scale / 2.0);
    transform.rotate(side.dx, side.dy);
    return transform;
  }

  /** One that points along x. */
  private static Shape triangle(double baseX, double tipX, double halfBase) {
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(baseX, -halfBase);
    triangle.lineTo(tipX, 0);
    triangle.lineTo(baseX, halfBase);
    triangle.closePath();
    return triangle;
  }

  private double centre(int coordinate) {
    return (coordinate + 0.5) * scale;
  }

  private double edge(int coordinate, double size) {
    return centre(coordinate) - size / 2;
  }

  private void use(Color color, boolean smooth) {
    pen.setColor(color);
    pen.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
  }
}
