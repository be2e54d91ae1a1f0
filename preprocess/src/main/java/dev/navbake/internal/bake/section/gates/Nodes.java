package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.section.cells.Cells;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.util.List;

/** The open cells as the nodes of a graph, numbered tile by tile. */
final class Nodes {
  final Terrain terrain;
  final int[] points;

  /** A tile's nodes are those from its own first to the first of the next. */
  final int[] firstOfTile;

  /** Whether every step can be taken back at the same cost, so that one side serves for both. */
  final boolean isTwoWay;

  private final int[] nodeOfCell;

  Nodes(Terrain terrain) {
    this.terrain = terrain;
    GridBits grid = terrain.grid;
    points = Cells.byTile(grid, (x, y) -> true);
    nodeOfCell = new int[grid.width * grid.height];
    firstOfTile = new int[Tiles.count(grid.width, grid.height) + 1];
    for (int node = 0; node < points.length; node++) {
      int point = points[node];
      nodeOfCell[grid.cellNumber(point)] = node;
      firstOfTile[1 + tileOf(node)]++;
    }
    for (int tile = 1; tile < firstOfTile.length; tile++) {
      firstOfTile[tile] += firstOfTile[tile - 1];
    }
    isTwoWay = checkTwoWay();
  }

  int size() {
    return points.length;
  }

  List<Side> sides() {
    return isTwoWay ? List.of(Side.OUTWARD) : List.of(Side.values());
  }

  int tileCount() {
    return firstOfTile.length - 1;
  }

  /** The cell must be open. */
  int at(int point) {
    return nodeOfCell[terrain.grid.cellNumber(point)];
  }

  int tileOf(int node) {
    int across = Tiles.along(terrain.grid.width);
    return Tiles.tileOf(Point.x(points[node]), Point.y(points[node]), across);
  }

  boolean endsLink(int node) {
    return terrain.has(Terrain.LINK_LEAVES | Terrain.LINK_ARRIVES, points[node]);
  }

  /** Every step, and no link. */
  Graph steps() {
    Graph graph = new Graph(size(), Direction.COUNT * size());
    for (int point : points) {
      for (int moves = terrain.moves(point); moves != 0; moves &= moves - 1) {
        int next = Point.moved(point, Direction.first(moves), 1);
        graph.add(at(next), terrain.stepCost(next, Direction.first(moves)));
      }
      graph.endNode();
    }
    return graph;
  }

  private boolean checkTwoWay() {
    for (int point : points) {
      if (terrain.weight(point) != terrain.weight(points[0])
          || terrain.moves(point) != terrain.movesInto(point)) {
        return false;
      }
    }
    return terrain.linksOut.count == 0;
  }
}
