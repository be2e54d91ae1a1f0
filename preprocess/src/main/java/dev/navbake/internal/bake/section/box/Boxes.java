package dev.navbake.internal.bake.section.box;

import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.grid.Direction;

/** The boxes of a set of sources: eight for each, empty for the moves that need none. */
final class Boxes {
  /** In the order of the sources. */
  final long[] all;

  private final int[] sourceOfCell;

  Boxes(BoxSources sources, String stage, Workers workers) {
    all = new long[Direction.COUNT * sources.count()];
    sourceOfCell = new int[sources.jumps.grid.width * sources.jumps.grid.height];
    OpenRuns runs = new OpenRuns(sources.jumps.grid);
    workers.run(
        stage,
        sources.count(),
        () -> {
          FirstMoveFlood flood = new FirstMoveFlood(sources.jumps, runs);
          return source -> {
            sourceOfCell[sources.cell(source)] = source;
            flood.box(sources.cell(source), sources.moves(source), all, Direction.COUNT * source);
          };
        });
  }

  /** The box of a move from a source, given by the number of its cell. */
  long of(int cell, int direction) {
    return all[Direction.COUNT * sourceOfCell[cell] + direction];
  }
}
