package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.LiveMap;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.RandomCells;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the cells that the trials on a live map close. {@code grid} is the map's. */
record Obstacles(NavMap map, Grid grid, long seed) {
  private static final int BUILDING_SIDE = 3;

  /** A wall down a whole column, and a gap in it just wide enough for the unit. */
  record Cut(List<Cell> wall, List<Cell> gap) {}

  static LiveMap close(NavMap map, Collection<Cell> cells) {
    LiveMap live = map.newLiveMap();
    set(live, cells, false);
    return live;
  }

  static boolean connects(LiveMap live, Query query) {
    return live.isConnected(query.startX(), query.startY(), query.goalX(), query.goalY());
  }

  /** So many open cells, or all that there are. */
  List<Cell> scattered(int count) {
    RandomCells open = openCells();
    Set<Cell> cells = new LinkedHashSet<>();
    while (cells.size() < Math.min(count, open.count())) {
      cells.add(open.next());
    }
    return List.copyOf(cells);
  }

  /** Squares that cover a share of the floor, each without the cells that were closed before. */
  List<List<Cell>> buildings(double share) {
    RandomCells open = openCells();
    Set<Cell> taken = new HashSet<>();
    List<List<Cell>> buildings = new ArrayList<>();
    while (taken.size() < share * open.count()) {
      Cell centre = open.next();
      List<Cell> cells = square(centre.x() - 1, centre.y() - 1, BUILDING_SIDE);
      cells.removeIf(cell -> !grid.isOpen(cell.x(), cell.y()) || taken.contains(cell));
      if (taken.addAll(cells)) {
        buildings.add(cells);
      }
    }
    return buildings;
  }

  /** The cells round a unit that stands at a place. */
  List<Cell> ring(Cell place) {
    List<Cell> ring = square(place.x() - 1, place.y() - 1, map.agentSize() + 2);
    ring.removeAll(new HashSet<>(square(place.x(), place.y(), map.agentSize())));
    return ring;
  }

  /** Halves the queries' ends, and has its gap where that joins the most queries. */
  Cut cut(List<Query> queries) {
    int x = queries.stream().mapToInt(Query::startX).sorted().toArray()[queries.size() / 2];
    List<Cell> wall = IntStream.range(0, grid.height()).mapToObj(y -> new Cell(x, y)).toList();
    LiveMap live = close(map, wall);
    Cut best = new Cut(wall, List.of());
    long mostJoined = 0;
    int first = 0;
    for (int y = 0; y <= grid.height(); y++) {
      if (grid.isOpen(x, y)) {
        continue;
      }
      if (y > first) {
        int top = (first + y) / 2;
        List<Cell> gap = wall.subList(top, Math.min(grid.height(), top + map.agentSize()));
        set(live, gap, true);
        long joined = queries.stream().filter(query -> connects(live, query)).count();
        set(live, gap, false);
        best = joined > mostJoined ? new Cut(wall, gap) : best;
        mostJoined = Math.max(mostJoined, joined);
      }
      first = y + 1;
    }
    return best;
  }

  /** The queries that a path joins through the gap, and no other way. */
  List<Query> across(Cut cut, List<Query> queries) {
    LiveMap live = close(map, cut.wall());
    List<Query> parted = queries.stream().filter(query -> !connects(live, query)).toList();
    set(live, cut.gap(), true);
    return parted.stream().filter(query -> connects(live, query)).toList();
  }

  /** With the queries' own seed these would be the ends of the first random queries. */
  private RandomCells openCells() {
    return new RandomCells(grid, grid::isOpen, ~seed);
  }

  private List<Cell> square(int left, int top, int side) {
    List<Cell> cells = new ArrayList<>();
    for (int y = Math.max(0, top); y < Math.min(grid.height(), top + side); y++) {
      for (int x = Math.max(0, left); x < Math.min(grid.width(), left + side); x++) {
        cells.add(new Cell(x, y));
      }
    }
    return cells;
  }

  private static void set(LiveMap live, Collection<Cell> cells, boolean open) {
    cells.forEach(cell -> live.setWalkable(cell.x(), cell.y(), open));
  }
}
