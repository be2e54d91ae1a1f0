package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the part of each gate's label that a tile needs, its <em>fan</em>. From a cell, only the
 * hubs that lie beyond a gate are best reached through it, and a label goes round its gate, so
 * those are nearly one stretch of it. For one thread.
 *
 * <p>A cell needs an entry if no other gate gives its hub a lower cost, and no higher hub lies on a
 * cheapest way to that one. The last cell of the tile on the way then needs it too, so only the rim
 * of a tile is tried.
 */
final class Fans {
  /** So many entries from the first, in the order of the file, where the first follows the last. */
  record Fan(int first, int size) {}

  private final Nodes nodes;
  private final Gates gates;
  private final Access access;
  private final long[] toHubs;

  /** By gate, the places of the entries that the tile needs. */
  private final BitSet[] needed;

  /** For each hub, the entry of its opposite label that last showed it to be needless. */
  private final int[] lastCovers;

  Fans(Nodes nodes, Gates gates, Access access) {
    this.nodes = nodes;
    this.gates = gates;
    this.access = access;
    toHubs = new long[gates.size()];
    Arrays.fill(toHubs, Cost.INFINITE);
    needed = new BitSet[gates.size()];
    Arrays.setAll(needed, gate -> new BitSet());
    lastCovers = new int[gates.size()];
  }

  /** Then {@link #take} must be called for each gate of the tile's cells. */
  void survey(int tile) {
    for (int node = nodes.firstOfTile[tile]; node < nodes.firstOfTile[tile + 1]; node++) {
      int gate = gates.gateOf[node];
      if (gate != Gates.NONE) {
        needed[gate].set(0, gates.label(access.side, gate).places.length);
      }
    }
    for (int node = nodes.firstOfTile[tile]; node < nodes.firstOfTile[tile + 1]; node++) {
      if (isOnRim(Point.x(nodes.points[node])) || isOnRim(Point.y(nodes.points[node]))) {
        survey(access.of(node));
      }
    }
  }

  private static boolean isOnRim(int place) {
    return (place + 1) % Tiles.SIDE < 2;
  }

  private void survey(Access.OfCell ways) {
    gates.scatter(access.side, ways, toHubs);
    for (int index = 0; index < ways.gates.length; index++) {
      Gates.Label label = gates.label(access.side, ways.gates[index]);
      BitSet marks = needed[ways.gates[index]];
      long toGate = ways.costs[index];
      for (int entry = 0; entry < label.places.length; entry++) {
        int hub = label.hubs[entry];
        int place = label.places[entry];
        if (toGate + label.costs[entry] == toHubs[hub] && !marks.get(place) && !isCovered(hub)) {
          marks.set(place);
        }
      }
    }
    gates.unscatter(access.side, ways, toHubs);
  }

  private boolean isCovered(int hub) {
    Gates.Label label = gates.label(access.side.opposite(), hub);
    int others = label.places.length;
    int entry = lastCovers[hub];
    for (int tried = 0; tried < others; tried++) {
      if (toHubs[label.hubs[entry]] + label.costs[entry] <= toHubs[hub]) {
        lastCovers[hub] = entry;
        return true;
      }
      entry = entry == 0 ? others - 1 : entry - 1;
    }
    return false;
  }

  Fan take(int gate) {
    Fan fan = around(needed[gate], gates.label(access.side, gate).places.length);
    needed[gate].clear();
    return fan;
  }

  /** The shortest stretch of a ring that holds some of its places: all but the widest gap. */
  static Fan around(BitSet places, int ringSize) {
    int first = 0;
    int size = places.isEmpty() ? 0 : Integer.MAX_VALUE;
    int before = places.length() - 1 - ringSize;
    for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
      if (ringSize - (place - before) + 1 < size) {
        first = place;
        size = ringSize - (place - before) + 1;
      }
      before = place;
    }
    return new Fan(first, size);
  }
}
