package dev.navbake.internal.bake.level.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A polygon or an open line of segments, which can list the cells whose inside it touches. */
public final class Outline {
  public static final Outline NOTHING = new Outline(new double[0], false);

  /** In cells. Editors round coordinates, so a graze this shallow is taken for the border. */
  private static final double GRAZE = 1e-4;

  /** Keeps the chords within {@link #GRAZE} of a circle of 20 cells' radius. */
  private static final int CHORDS_PER_QUARTER = 256;

  private final double[] points;
  private final boolean closed;

  /** {@code points} holds x and y in turn. */
  public Outline(double[] points, boolean closed) {
    this.points = points;
    this.closed = closed;
  }

  public static Outline rectangle(double width, double height) {
    return new Outline(new double[] {0, 0, width, 0, width, height, 0, height}, true);
  }

  /** A rectangle whose corners are quarter ellipses: an ellipse or a capsule at the extreme. */
  public static Outline rounded(double width, double height, double radiusX, double radiusY) {
    double[] points = new double[8 * (CHORDS_PER_QUARTER + 1)];
    int next = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
      double centreX = quarter == 0 || quarter == 3 ? width - radiusX : radiusX;
      double centreY = quarter < 2 ? height - radiusY : radiusY;
      for (int step = 0; step <= CHORDS_PER_QUARTER; step++) {
        double angle = (quarter + (double) step / CHORDS_PER_QUARTER) * Math.PI / 2;
        points[next++] = centreX + radiusX * StrictMath.cos(angle);
        points[next++] = centreY + radiusY * StrictMath.sin(angle);
      }
    }
    return new Outline(points, true);
  }

  public Outline moved(Affine by) {
    double[] moved = new double[points.length];
    for (int i = 0; i < points.length; i += 2) {
      moved[i] = by.x(points[i], points[i + 1]);
      moved[i + 1] = by.y(points[i], points[i + 1]);
    }
    return new Outline(moved, closed);
  }

  /**
   * Gives the touched cells of the rows from {@code top} up to {@code bottom}, some more than once.
   * A cell is touched if an edge passes through it, or else if its centre is inside.
   */
  public void cover(int top, int bottom, Spans spans) {
    Map<Integer, List<Double>> crossingsOfRow = new HashMap<>();
    for (int i = 0; i < points.length - (closed ? 0 : 2); i += 2) {
      int j = (i + 2) % points.length;
      Edge edge =
          points[i + 1] <= points[j + 1]
              ? new Edge(points[i], points[i + 1], points[j], points[j + 1])
              : new Edge(points[j], points[j + 1], points[i], points[i + 1]);
      for (int y = Math.max(top, first(edge.topY)); y < Math.min(bottom, end(edge.bottomY)); y++) {
        double enters = edge.topY >= y + GRAZE ? edge.topX : edge.xAt(y + GRAZE);
        double leaves = edge.bottomY <= y + 1 - GRAZE ? edge.bottomX : edge.xAt(y + 1 - GRAZE);
        spans.add(y, first(Math.min(enters, leaves)), end(Math.max(enters, leaves)));
        if (closed && edge.topY <= y + 0.5 && y + 0.5 < edge.bottomY) {
          crossingsOfRow.computeIfAbsent(y, row -> new ArrayList<>()).add(edge.xAt(y + 0.5));
        }
      }
    }
    crossingsOfRow.forEach(
        (y, crossings) -> {
          crossings.sort(null);
          for (int i = 0; i + 1 < crossings.size(); i += 2) {
            spans.add(y, first(crossings.get(i)), end(crossings.get(i + 1)));
          }
        });
  }

  /** The same for an upright box, in the rows from 0 up to {@code rows}, without building one. */
  public static void coverBox(
      double x, double y, double width, double height, int rows, Spans spans) {
    for (int row = Math.max(0, first(y)); row < Math.min(rows, end(y + height)); row++) {
      spans.add(row, first(x), end(x + width));
    }
  }

  private static int first(double from) {
    return clamp(Math.floor(from + GRAZE));
  }

  private static int end(double to) {
    return clamp(Math.ceil(to - GRAZE));
  }

  /** Far outside any level, yet safe to add a cell's position to. */
  private static int clamp(double cell) {
    return (int) Math.max(-1e9, Math.min(1e9, cell));
  }

  private record Edge(double topX, double topY, double bottomX, double bottomY) {
    double xAt(double y) {
      return topX + (bottomX - topX) * (y - topY) / (bottomY - topY);
    }
  }
}
