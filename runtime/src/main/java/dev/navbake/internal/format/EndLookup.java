package dev.navbake.internal.format;

import dev.navbake.internal.grid.Lines;
import java.nio.ByteBuffer;

/** The end-lookup section of BLJPS5, with which the goal finds the nodes that lead to it. */
public final class EndLookup {
  /** An emitter is a point, its state, and how many steps the sweep from it can go. */
  public static final int EMITTER_BYTES = 10;

  /** How many arcs the graph had before pruning; the lists follow. */
  public static final int UNPRUNED_COUNT = 0;

  /** For each state, an {@link Arc} naming each node whose arc to it was pruned. */
  public final Lists incoming;

  /**
   * For each sweep and line, the states on that line that send out the sweep or one of its rays.
   */
  public final Lists emitters;

  private final Lines lines;
  private final int[] firstList;

  public EndLookup(ByteBuffer section, GridBits grid) {
    incoming = new Lists(section, 4);
    emitters = new Lists(section, incoming.end());
    lines = new Lines(grid.width, grid.height);
    firstList = lines.firstLines(grid.rule.sweeps());
  }

  public int listOf(int x, int y, int sweep) {
    return firstList[sweep] + lines.lineOf(x, y, sweep);
  }

  public int point(int emitter) {
    return emitters.i32(emitter);
  }

  public int state(int emitter) {
    return emitters.i32(emitter + 4);
  }

  public int reach(int emitter) {
    return emitters.u16(emitter + 8);
  }
}
