package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * What one trial asks of a finder.
 *
 * @param queries short ones first, so that an evenly spaced sample stands for them all
 */
record Workload(Call call, List<Query> queries, List<Cell> closed) {
  /** The finder's method. */
  enum Call {
    FIND,
    DISTANCE,
    NEAREST
  }

  /** The ints that {@link #sample} gives for each query. */
  static final int ENDS = 4;

  static Workload find(List<Query> queries) {
    return new Workload(Call.FIND, queries, List.of());
  }

  /** The ends of at most {@code most} evenly spaced queries, shuffled, and the same every time. */
  int[] sample(long most) {
    int count = (int) Math.min(most, queries.size());
    List<Query> chosen = new ArrayList<>();
    for (long index = 0; index < count; index++) {
      chosen.add(queries.get((int) ((2 * index + 1) * queries.size() / (2L * count))));
    }
    Collections.shuffle(chosen, new Random(1));
    int[] ends = new int[ENDS * count];
    int at = 0;
    for (Query query : chosen) {
      ends[at++] = query.startX();
      ends[at++] = query.startY();
      ends[at++] = query.goalX();
      ends[at++] = query.goalY();
    }
    return ends;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeUTF(call.name());
    out.writeInt(queries.size());
    for (Query query : queries) {
      write(query.start(), out);
      write(query.goal(), out);
    }
    out.writeInt(closed.size());
    for (Cell cell : closed) {
      write(cell, out);
    }
  }

  private static void write(Cell cell, DataOutputStream out) throws IOException {
    out.writeInt(cell.x());
    out.writeInt(cell.y());
  }

  static Workload read(DataInputStream in) throws IOException {
    Workload workload =
        new Workload(Call.valueOf(in.readUTF()), new ArrayList<>(), new ArrayList<>());
    for (int left = in.readInt(); left > 0; left--) {
      workload.queries.add(new Query(in.readInt(), in.readInt(), in.readInt(), in.readInt()));
    }
    for (int left = in.readInt(); left > 0; left--) {
      workload.closed.add(new Cell(in.readInt(), in.readInt()));
    }
    return workload;
  }
}
