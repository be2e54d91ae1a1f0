package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Workers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Gathers the blocks of each side, and writes the section once the widths of all are known. */
final class GateLayout {
  // The fields of the section that are offsets.
  private static final int OUTWARD = 24;
  private static final int INWARD = 28;
  private static final int CLOSE = 32;

  private record Blocks(List<TileBlock> tiles, List<LabelBlock> labels) {}

  private final Nodes nodes;
  private final Gates gates;
  private final Workers workers;
  private final Pairs pairs;
  private final List<Blocks> sides = new ArrayList<>();

  GateLayout(Nodes nodes, Gates gates, Workers workers) {
    this.nodes = nodes;
    this.gates = gates;
    this.workers = workers;
    pairs = new Pairs(nodes);
  }

  /** The outward side comes first. If it is the only one, it serves for both. */
  void add(Access access) {
    TileBlock[] tiles = new TileBlock[nodes.tileCount()];
    LabelBlock[] labels = new LabelBlock[gates.size()];
    workers.run(
        "packing gates",
        tiles.length + labels.length,
        () -> {
          Fans fans = new Fans(nodes, gates, access);
          return task -> {
            if (task < labels.length) {
              labels[task] = new LabelBlock(task, nodes, gates, access, pairs);
            } else {
              int tile = task - labels.length;
              tiles[tile] = new TileBlock(tile, nodes, access, fans, pairs);
            }
          };
        });
    sides.add(new Blocks(List.of(tiles), List.of(labels)));
  }

  ByteBuffer write(CloseTiles close) {
    Widths widths = new Widths(1, 0, 0, 0, 0);
    List<CloseTiles.Block> closeBlocks =
        IntStream.range(0, nodes.tileCount()).mapToObj(close::blockOf).toList();
    int mostClose = closeBlocks.stream().mapToInt(CloseTiles.Block::count).max().orElseThrow();
    for (Blocks side : sides) {
      for (TileBlock tile : side.tiles) {
        widths = widths.union(tile.widths());
      }
      for (LabelBlock label : side.labels) {
        widths = widths.union(label.widths());
      }
    }
    SectionWriter out = new SectionWriter().i32(gates.size()).i32(mostClose);
    out.i64(pairs.straightUnit).i64(pairs.diagonalUnit);
    out.i32(0).i32(0).i32(0);
    out.i32(widths.hub() | widths.arc() << 8 | widths.straights() << 16 | widths.diagonals() << 24);
    out.i32(widths.index());
    out.patch(OUTWARD, out.position());
    for (Blocks side : sides) {
      out.patch(INWARD, out.position());
      write(side, widths, out);
    }
    out.patch(CLOSE, out.position());
    int table = reserveTable(out);
    writeBlocks(table, tile -> closeBlocks.get(tile).bytes().toArray(), out);
    // Any field may be read as part of eight bytes.
    return out.i64(0).finish();
  }

  private void write(Blocks side, Widths widths, SectionWriter out) {
    int table = reserveTable(out);
    int[] offsets = new int[side.labels.size()];
    long next = out.position() + (long) Integer.BYTES * offsets.length;
    for (int gate = 0; gate < offsets.length; gate++) {
      SectionWriter.checkFits(next);
      offsets[gate] = (int) next;
      out.i32(offsets[gate]);
      next += side.labels.get(gate).byteCount(widths);
    }
    for (LabelBlock label : side.labels) {
      label.write(out, widths, offsets);
    }
    writeBlocks(table, tile -> side.tiles.get(tile).bytes(widths), out);
  }

  private int reserveTable(SectionWriter out) {
    int table = out.position();
    out.append(new byte[Integer.BYTES * nodes.tileCount()]);
    return table;
  }

  /** A tile with no open cell is never asked about, and has no block. */
  private void writeBlocks(int table, IntFunction<byte[]> blocks, SectionWriter out) {
    for (int tile = 0; tile < nodes.tileCount(); tile++) {
      if (nodes.firstOfTile[tile] < nodes.firstOfTile[tile + 1]) {
        out.patch(table + Integer.BYTES * tile, out.position());
        out.append(blocks.apply(tile));
      }
    }
  }
}
