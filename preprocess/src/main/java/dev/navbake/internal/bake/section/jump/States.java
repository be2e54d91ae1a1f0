package dev.navbake.internal.bake.section.jump;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.TooCostlyException;
import dev.navbake.internal.bake.section.cells.Cells;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;

/** Builds the jump-points section, and lists its states for the builders of graphs. */
public final class States {
  public final ByteBuffer section;
  public final JumpPoints nodes;

  private final GridBits grid;
  private final IntList nodeAndArrival = new IntList();

  public States(GridBits grid) {
    this.grid = grid;
    int[] points = Cells.byTile(grid, (x, y) -> grid.rule.forcingArrivals(grid.window(x, y)) != 0);
    SectionWriter out = Cells.indexOf(grid, points);
    for (int node = 0; node < points.length; node++) {
      int arrivals = grid.rule.forcingArrivals(window(points[node]));
      out.i64(JumpPoints.record(points[node], arrivals, count()));
      for (int rest = arrivals; rest != 0; rest &= rest - 1) {
        nodeAndArrival.add(Direction.COUNT * node + Direction.first(rest));
      }
      if (count() >= JumpPoints.MAX_STATES) {
        throw TooCostlyException.pastFormatLimit("64 Mi jump points");
      }
    }
    section = out.finish();
    nodes = new JumpPoints(section, grid.width, grid.height);
  }

  public int count() {
    return nodeAndArrival.size();
  }

  public int node(int state) {
    return nodeAndArrival.get(state) / Direction.COUNT;
  }

  public int arrival(int state) {
    return nodeAndArrival.get(state) % Direction.COUNT;
  }

  public int point(int state) {
    return nodes.point(node(state));
  }

  /** The canonical moves that follow a state. */
  public int moves(int state) {
    return grid.rule.successors(arrival(state), window(point(state)));
  }

  private int window(int point) {
    return grid.window(Point.x(point), Point.y(point));
  }
}
