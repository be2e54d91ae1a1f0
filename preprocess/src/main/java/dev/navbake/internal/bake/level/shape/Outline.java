package dev.navbake.internal.bake.level.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A polygon or an open line of segments, which can list the cells whose inside it touches. */
public final class Outline {
  /** What has a place, but touches no cell. */
  public static final Outline POINT = new Outline(new double[2], false);

  /** In cells. Editors round coordinates, so a graze this shallow is taken for the border. */
  public static final double GRAZE = 1e-4;

  /** A cell's centre, a little askew so that no line that an editor snaps runs through it. */
  private static final double CENTRE_X = 0.5 + GRAZE * Math.PI;

  private static final double CENTRE_Y = 0.5 + GRAZE * Math.E;

  /** Keeps the chords within {@link #GRAZE} of a circle of 20 cells' radius. */
  private static final int CHORDS_PER_QUARTER = 256;

  private final double[] points;
  private final boolean closed;

  /** {@code points} holds x and y in turn, of one point at least. */
  public Outline(double[] points, boolean closed) {
    this.points = points;
    this.closed = closed;
  }

  public static Outline of(Box box) {
    return new Outline(
        new double[] {
          box.left(),
          box.top(),
          box.right(),
          box.top(),
          box.right(),
          box.bottom(),
          box.left(),
          box.bottom()
        },
        true);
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

  public boolean isPoint() {
    return points.length == 2;
  }

  public Box bounds() {
    Box bounds = Box.of(points[0], points[1], 0, 0);
    for (int i = 2; i < points.length; i += 2) {
      bounds = bounds.with(Box.of(points[i], points[i + 1], 0, 0));
    }
    return bounds;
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
    for (Edge edge : edges(0)) {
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

  /**
   * Gives the cells of a grid whose centre the outline parts from that of the cell to their left,
   * and those whose centre it parts from that of the cell above. The grid's far edges count too.
   */
  public void part(int width, int height, Spans.Visitor fromLeft, Spans.Visitor fromAbove) {
    for (Edge edge : edges(0)) {
      edge.part(CENTRE_X, CENTRE_Y, width, height, fromLeft);
    }
    for (Edge edge : edges(1)) {
      edge.part(CENTRE_Y, CENTRE_X, height, width, (y, x) -> fromAbove.visit(x, y));
    }
  }

  /** The edges, each from its top. With an {@code axis} of 1, x and y are exchanged. */
  private List<Edge> edges(int axis) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < points.length - (closed && !isPoint() ? 0 : 2); i += 2) {
      int j = (i + 2) % points.length;
      int top = points[i + 1 - axis] <= points[j + 1 - axis] ? i : j;
      int bottom = i + j - top;
      edges.add(
          new Edge(
              points[top + axis],
              points[top + 1 - axis],
              points[bottom + axis],
              points[bottom + 1 - axis]));
    }
    return edges;
  }

  /** The first cell that something touches, along one axis, if it begins here. */
  public static int first(double from) {
    return clamp(Math.floor(from + GRAZE));
  }

  /** The cell after the last that something touches, if it ends here. */
  public static int end(double to) {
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

    /** In each row whose centres the edge passes, gives the first cell to the right of it. */
    void part(double centreX, double centreY, int width, int height, Spans.Visitor visitor) {
      int end = Math.min(height, clamp(Math.ceil(bottomY - centreY)));
      for (int y = Math.max(0, clamp(Math.ceil(topY - centreY))); y < end; y++) {
        int x = clamp(Math.ceil(xAt(y + centreY) - centreX));
        if (x >= 0 && x <= width) {
          visitor.visit(x, y);
        }
      }
    }
  }
}
