package dev.navbake.internal.bake.section.box;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.cells.Cells;
import dev.navbake.internal.bake.section.jump.JumpDistances;
import dev.navbake.internal.bake.section.jump.States;
import dev.navbake.internal.format.CellBoxes;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Jump;
import java.nio.ByteBuffer;

/** The cells that get boxes, each with the moves that need one. */
public final class BoxSources {
  // A flood writes and reads each cell about once, and queues some of the states.
  private static final int WORK_PER_CELL = 2;
  private static final int WORK_PER_STATE = 40;

  final JumpDistances jumps;

  /** In tile order. */
  private final int[] points;

  private final byte[] movesOfCell;

  private BoxSources(JumpDistances jumps, byte[] movesOfCell) {
    this.jumps = jumps;
    this.movesOfCell = movesOfCell;
    points = Cells.byTile(jumps.grid, (x, y) -> movesOfCell[y * jumps.grid.width + x] != 0);
  }

  /** Every open cell, as JPS+BB has it. */
  public static BoxSources everyCell(JumpDistances jumps) {
    GridBits grid = jumps.grid;
    byte[] moves = new byte[grid.width * grid.height];
    Cells.along(grid, Direction.EAST, (x, y) -> moves[y * grid.width + x] = -1);
    return new BoxSources(jumps, moves);
  }

  /** The states, and the jump points on the sweeps that follow them, as JPS+BB+ has it. */
  public static BoxSources jumpPoints(JumpDistances jumps, States states) {
    GridBits grid = jumps.grid;
    byte[] moves = new byte[grid.width * grid.height];
    byte[] swept = new byte[moves.length];
    for (int state = 0; state < states.count(); state++) {
      int from = grid.cellNumber(states.point(state));
      moves[from] = (byte) (moves[from] | states.moves(state));
      for (int rest = states.moves(state) & grid.rule.sweeps(); rest != 0; rest &= rest - 1) {
        int sweep = Direction.first(rest);
        int cell = from;
        while (!Direction.isIn(swept[cell], sweep)
            && Jump.findsJumpPoint(jumps.jump(cell, sweep))) {
          swept[cell] = (byte) (swept[cell] | (1 << sweep));
          cell += Jump.steps(jumps.jump(cell, sweep)) * grid.stride(sweep);
          moves[cell] = (byte) (moves[cell] | movesToJumpPoints(jumps, cell, sweep));
        }
      }
    }
    return new BoxSources(jumps, moves);
  }

  /** Along a sweep, a box is only ever asked whether to go on to another jump point. */
  private static int movesToJumpPoints(JumpDistances jumps, int cell, int sweep) {
    int moves = 0;
    for (int side = -1; side <= 1; side++) {
      int direction = jumps.grid.rule.rayOf(sweep, side);
      moves |= Jump.findsJumpPoint(jumps.jump(cell, direction)) ? 1 << direction : 0;
    }
    return moves;
  }

  /** About how much work one flood is. */
  public static long floodWork(int openCells, States states) {
    return (long) WORK_PER_CELL * openCells + (long) WORK_PER_STATE * states.count();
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
    return movesOfCell[cell(source)] & 0xFF;
  }
}
