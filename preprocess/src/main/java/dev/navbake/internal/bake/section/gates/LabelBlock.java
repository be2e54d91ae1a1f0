package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.grid.Point;
import java.util.Arrays;

/** A gate's label on one side, with the way of each arc that its entries begin with. */
final class LabelBlock {
  private static final int LONGEST_RUN = 0xFF >> 3;

  private final Gates gates;
  private final Side side;
  private final int point;
  private final Gates.Label label;
  private final Pairs pairs;

  /** The gates at which the arcs end, in order; the runs of each, and its offset. */
  private final int[] arcEnds;

  private final byte[][] runs;
  private final int[] arcOffsets;

  LabelBlock(int gate, Nodes nodes, Gates gates, Access access, Pairs pairs) {
    this.gates = gates;
    this.pairs = pairs;
    side = access.side;
    point = nodes.points[gates.nodeOf[gate]];
    label = gates.label(side, gate);
    // The last entry is the gate itself, which needs no arc.
    int[] nextGates = Arrays.copyOf(label.nextGates, label.nextGates.length - 1);
    Arrays.sort(nextGates);
    int count = 0;
    for (int next : nextGates) {
      if (count == 0 || nextGates[count - 1] != next) {
        nextGates[count++] = next;
      }
    }
    arcEnds = Arrays.copyOf(nextGates, count);
    runs = new byte[count][];
    arcOffsets = new int[count + 1];
    for (int arc = 0; arc < count; arc++) {
      runs[arc] = trace(arcEnds[arc], gates.cost(side, gate, arcEnds[arc]), nodes, access);
      arcOffsets[arc + 1] = arcOffsets[arc] + Integer.BYTES + runs[arc].length;
    }
  }

  /** No cheapest way of an arc passes another gate. So if no step begins one, it is a link. */
  private byte[] trace(int end, long cost, Nodes nodes, Access access) {
    Bits out = new Bits();
    int at = point;
    int direction = access.step(at, end, cost);
    while (direction != Access.NO_STEP) {
      int ofRun = direction;
      int steps = 0;
      while (direction == ofRun && steps < LONGEST_RUN) {
        at = Point.moved(at, direction, 1);
        steps++;
        direction = access.step(at, end, access.of(nodes.at(at)).costTo(end));
      }
      out.add(ofRun | (steps << 3), Byte.SIZE);
    }
    return out.add(0, Byte.SIZE).toArray();
  }

  Widths widths() {
    long straights = 0;
    long diagonals = 0;
    for (long cost : label.costs) {
      long count = pairs.diagonals(cost);
      diagonals |= count;
      straights |= pairs.straights(cost, count);
    }
    return new Widths(
        Pairs.bitsOf(label.hubs[label.hubs.length - 1]),
        Pairs.bitsOf(arcOffsets[Math.max(0, arcEnds.length - 1)]),
        Pairs.bitsOf(straights),
        Pairs.bitsOf(diagonals),
        Pairs.bitsOf(label.places.length));
  }

  long byteCount(Widths widths) {
    return entriesEnd(widths) + arcOffsets[arcEnds.length];
  }

  /** {@code offsets} are those of the side's labels in the section. */
  void write(SectionWriter out, Widths widths, int[] offsets) {
    Bits bits = new Bits().add(point, 32).add(out.position() + entriesEnd(widths), 32);
    int[] entries = new int[label.places.length];
    for (int entry = 0; entry < entries.length; entry++) {
      entries[label.places[entry]] = entry;
    }
    for (int entry : entries) {
      int arc = Arrays.binarySearch(arcEnds, label.nextGates[entry]);
      long cost = label.costs[entry];
      long diagonals = pairs.diagonals(cost);
      int hub = label.hubs[entry];
      bits.add(pairs.straights(cost, diagonals), widths.straights());
      bits.add(diagonals, widths.diagonals()).add(hub, widths.hub());
      bits.add(arcOffsets[arc], widths.arc());
      bits.add(gates.label(side, arcEnds[arc]).placeOf(hub), widths.index()).endByte();
    }
    for (int arc = 0; arc < arcEnds.length; arc++) {
      bits.add(offsets[arcEnds[arc]], 32);
      for (byte run : runs[arc]) {
        bits.add(run & 0xFF, Byte.SIZE);
      }
    }
    out.append(bits.toArray());
  }

  private long entriesEnd(Widths widths) {
    return 8 + (long) widths.entryBytes() * label.places.length;
  }
}
