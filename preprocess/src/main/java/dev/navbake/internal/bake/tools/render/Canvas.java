package dev.navbake.internal.bake.tools.render;

import dev.navbake.internal.bake.tools.check.Cell;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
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

  Canvas(int width, int height, int scale) {
    this.scale = scale;
    image = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_3BYTE_BGR);
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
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
