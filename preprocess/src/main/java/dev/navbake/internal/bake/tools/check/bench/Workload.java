package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;

/**
 * What one trial asks of a finder.
 *
 * @param queries short ones first, so that an evenly spaced sample stands for them all
 * @param buildings groups of the closed cells, for {@link Call#REBUILD}
 * @param freshSeed if present, each timed pass is over new random pairs, drawn with this seed
 */
record Workload(
    Call call,
    List<Query> queries,
    List<Cell> closed,
    List<List<Cell>> buildings,
    OptionalLong freshSeed) {
  /** The ints that {@link #sample} gives for each query. */
  static final int ENDS = 4;

  Workload(Call call, List<Query> queries) {
    this(call, queries, List.of(), List.of(), OptionalLong.empty());
  }

  Workload withClosed(List<Cell> cells) {
    return new Workload(call, queries, cells, buildings, freshSeed);
  }

  Workload withBuildings(List<List<Cell>> groups) {
    return new Workload(call, queries, closed, groups, freshSeed);
  }

  Workload withFreshSeed(OptionalLong seed) {
    return new Workload(call, queries, closed, buildings, seed);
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
    for (int index = 0; index < count; index++) {
      put(chosen.get(index), ends, ENDS * index);
    }
    return ends;
  }

  static void put(Query query, int[] ends, int at) {
    ends[at] = query.startX();
    ends[at + 1] = query.startY();
    ends[at + 2] = query.goalX();
    ends[at + 3] = query.goalY();
  }

  void write(DataOutputStream out) throws IOException {
    out.writeUTF(call.name());
    write(queries.stream().map(Query::start).toList(), out);
    write(queries.stream().map(Query::goal).toList(), out);
    write(closed, out);
    out.writeInt(buildings.size());
    for (List<Cell> building : buildings) {
      write(building, out);
    }
    out.writeBoolean(freshSeed.isPresent());
    if (freshSeed.isPresent()) {
      out.writeLong(freshSeed.getAsLong());
    }
  }

  private static void write(List<Cell> cells, DataOutputStream out) throws IOException {
    out.writeInt(cells.size());
    for (Cell cell : cells) {
      out.writeInt(cell.x());
      out.writeInt(cell.y());
    }
  }

  static Workload read(DataInputStream in) throws IOException {
    Call call = Call.valueOf(in.readUTF());
    List<Cell> starts = readCells(in);
    List<Query> queries = new ArrayList<>();
    for (Cell goal : readCells(in)) {
      queries.add(Query.of(starts.get(queries.size()), goal));
    }
    List<Cell> closed = readCells(in);
    List<List<Cell>> buildings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      buildings.add(readCells(in));
    }
    OptionalLong seed = in.readBoolean() ? OptionalLong.of(in.readLong()) : OptionalLong.empty();
    return new Workload(call, queries, closed, buildings, seed);
  }

  private static List<Cell> readCells(DataInputStream in) throws IOException {
    List<Cell> cells = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      cells.add(new Cell(in.readInt(), in.readInt()));
    }
    return cells;
  }
}
