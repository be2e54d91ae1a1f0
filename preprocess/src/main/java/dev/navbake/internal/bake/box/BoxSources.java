package dev.navbake.internal.bake.box;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.jump.JumpDistances;
import dev.navbake.internal.bake.jump.States;
import dev.navbake.internal.bake.terrain.Cells;
import dev.navbake.internal.format.CellBoxes;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import java.nio.ByteBuffer;

/** The cells that get boxes, each with the arrivals whose successors need one. */
public final class BoxSources {
  /** A flood writes and reads each cell about once, at this much work. */
  private static final int WORK_PER_CELL = 3;

  final JumpDistances jumps;

  /** In tile order. */
  private final int[] points;

  private final byte[] arrivalsOfCell;

  private BoxSources(JumpDistances jumps, byte[] arrivalsOfCell) {
    this.jumps = jumps;
    this.arrivalsOfCell = arrivalsOfCell;
    points = Cells.byTile(jumps.grid, (x, y) -> arrivalsOfCell[y * jumps.grid.width + x] != 0);
  }

  /** Every open cell, as JPS+BB has it. */
  public static BoxSources everyCell(JumpDistances jumps) {
    GridBits grid = jumps.grid;
    byte[] arrivals = new byte[grid.width * grid.height];
    Cells.along(grid, Direction.EAST, (x, y) -> arrivals[y * grid.width + x] = -1);
    return new BoxSources(jumps, arrivals);
  }

  /** The states, and the jump points on the sweeps that follow them, as JPS+BB+ has it. */
  public static BoxSources jumpPoints(JumpDistances jumps, States states) {
    GridBits grid = jumps.grid;
    byte[] arrivals = new byte[grid.width * grid.height];
    for (int node = 0; node < states.nodes.count(); node++) {
      arrivals[grid.cellNumber(states.nodes.point(node))] = (byte) states.nodes.arrivals(node);
    }
    for (int state = 0; state < states.count(); state++) {
      for (int rest = states.moves(state) & grid.rule.sweeps(); rest != 0; rest &= rest - 1) {
        int sweep = Direction.first(rest);
        int cell = grid.cellNumber(states.point(state));
        while (Jump.findsJumpPoint(jumps.jump(cell, sweep))) {
          cell += Jump.steps(jumps.jump(cell, sweep)) * grid.stride(sweep);
          if (Direction.isIn(arrivals[cell], sweep)) {
            break;
          }
          arrivals[cell] = (byte) (arrivals[cell] | (1 << sweep));
        }
      }
    }
    return new BoxSources(jumps, arrivals);
  }

  /** About how much work so many floods are on a map with so many open cells. */
  public static long work(int sources, int openCells) {
    return (long) WORK_PER_CELL * sources * openCells;
  }

  public int count() {
    return points.length;
  }

  /** The cell-boxes section, for {@link #everyCell}. */
  public ByteBuffer toCellBoxes(Workers workers) {
    SectionWriter.checkFits((long) CellBoxes.CELL_BYTES * points.length);
    SectionWriter out = new SectionWriter();
    for (long box : new Boxes(this, "cell boxes", workers).all) {
      out.i64(box);
    }
    return out.finish();
  }

  int cell(int source) {
    return jumps.grid.cellNumber(points[source]);
  }

  /** The moves of a source that need a box. */
  int moves(int source) {
    int moves = 0;
    for (int rest = arrivalsOfCell[cell(source)] & 0xFF; rest != 0; rest &= rest - 1) {
      moves |= jumps.grid.rule.successors(Direction.first(rest), jumps.window(cell(source)));
    }
    return moves;
  }
}
