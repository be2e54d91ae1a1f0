package dev.navbake.internal.bake.tools.render;

import dev.navbake.Engine;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.format.Arc;
import dev.navbake.internal.format.BoxGraph;
import dev.navbake.internal.format.CellBoxes;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.format.JumpTable;
import dev.navbake.internal.format.Lists;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.search.Algorithm;
import dev.navbake.internal.search.BestFirstSearch;
import dev.navbake.internal.search.Router;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Reads what there is to draw out of a file's sections. {@code name} is for messages. */
record BakedShapes(String name, NavFile file) {
  /** The box of the goals to which a shortest path begins with a move. */
  record MoveBox(int direction, Cell min, Cell max) {}

  /** The cells with a forced neighbour, which the grid alone decides. */
  List<Cell> jumpPoints() {
    List<Cell> cells = new ArrayList<>();
    for (int y = 0; y < file.height; y++) {
      for (int x = 0; x < file.width; x++) {
        if (file.grid.isOpen(x, y) && file.rule.forcingArrivals(file.grid.window(x, y)) != 0) {
          cells.add(new Cell(x, y));
        }
      }
    }
    return cells;
  }

  /** Hands over each arc of BLJPS5 as it is walked: start, turn and end. */
  void forEachArc(Consumer<List<Cell>> action) throws InputException {
    if (!Algorithm.BLJPS5.isIn(file)) {
      throw lacks("arcs", Engine.BLJPS5);
    }
    JumpPoints nodes = nodes();
    Lists arcs = new Lists(file.section(Section.PRUNED_ARCS), 0);
    for (int node = 0; node < nodes.count(); node++) {
      int from = nodes.point(node);
      // A node's states are numbered in a row, so their lists are too.
      int state = nodes.state(node, 0);
      int end = arcs.start(state + Integer.bitCount(nodes.arrivals(node)));
      for (int at = arcs.start(state); at < end; at += Integer.BYTES) {
        int arc = arcs.i32(at);
        int to = nodes.point(Arc.node(arc));
        int turn = Arc.rayFirst(arc) == 0 ? file.rule.pivot(from, to) : file.rule.pivot(to, from);
        action.accept(List.of(cell(from), cell(turn), cell(to)));
      }
    }
  }

  /** The boxes of JPS+BB+ if the cell has them, and else those of JPS+BB. */
  List<MoveBox> boxes(Cell cell) throws InputException {
    boolean atJumpPoints = Algorithm.JPS_PLUS_BB_PLUS.isIn(file);
    boolean atEveryCell = Algorithm.JPS_PLUS_BB.isIn(file);
    long[] boxes;
    if (atJumpPoints && nodes().isNode(cell.x(), cell.y())) {
      boxes = jumpPointBoxes(cell);
    } else if (atEveryCell && file.grid.isOpen(cell.x(), cell.y())) {
      boxes = cellBoxes(cell);
    } else if (atJumpPoints || atEveryCell) {
      throw noBoxesAt(cell);
    } else {
      throw lacks("boxes", Engine.JPS_PLUS_BB_PLUS);
    }
    List<MoveBox> moves = new ArrayList<>();
    for (int direction = 0; direction < Direction.COUNT; direction++) {
      long box = boxes[direction];
      if (box != Box.EMPTY) {
        moves.add(new MoveBox(direction, cell(Box.min(box)), cell(Box.max(box))));
      }
    }
    return moves;
  }

  /** The cells that an engine of the file expands on the map as it was baked. */
  List<Cell> expanded(Engine engine, Query query) throws InputException {
    if (!(Algorithm.withId(engine.id()).newRouter(file) instanceof BestFirstSearch search)) {
      throw new InputException(
          name
              + ": "
              + engine
              + " expands no nodes; name an engine that does, as in --engine "
              + (file.terrain.isPlain ? Engine.JPS : Engine.ASTAR));
    }
    if (!isOpen(query.start()) || !isOpen(query.goal())) {
      return List.of();
    }
    search.route(point(query.start()), point(query.goal()), Router.UNLIMITED);
    PointList points = new PointList();
    search.listExpanded(points);
    List<Cell> cells = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      cells.add(cell(points.get(index)));
    }
    return cells;
  }

  private boolean isOpen(Cell cell) {
    return file.grid.contains(cell.x(), cell.y()) && file.grid.isOpen(cell.x(), cell.y());
  }

  private long[] jumpPointBoxes(Cell cell) {
    JumpPoints nodes = nodes();
    BoxGraph graph = new BoxGraph(file.section(Section.BOX_GRAPH));
    int node = nodes.nodeAt(point(cell));
    long[] boxes = new long[Direction.COUNT];
    for (int rest = nodes.arrivals(node); rest != 0; rest &= rest - 1) {
      int fan = graph.fanOfState(nodes.state(node, Direction.first(rest)));
      for (int index = 0; index < BoxGraph.edgeCount(fan); index++) {
        int edge = BoxGraph.firstEdge(fan) + index;
        boxes[BoxGraph.direction(graph.run(edge))] = graph.box(edge);
      }
    }
    return boxes;
  }

  private long[] cellBoxes(Cell cell) {
    JumpTable table = new JumpTable(file.section(Section.JUMP_TABLE), file.width, file.height);
    int first = CellBoxes.CELL_BYTES * table.cells.rank(cell.x(), cell.y());
    long[] boxes = new long[Direction.COUNT];
    for (int direction = 0; direction < Direction.COUNT; direction++) {
      boxes[direction] = file.section(Section.CELL_BOXES).getLong(first + Long.BYTES * direction);
    }
    return boxes;
  }

  private InputException noBoxesAt(Cell cell) {
    String remedy =
        jumpPoints().stream()
            .min(Comparator.comparingDouble(cell::distanceTo))
            .map(nearest -> "the nearest is " + nearest)
            .orElse("this map has none");
    return new InputException(name + ": " + cell + " is no jump point and has no boxes; " + remedy);
  }

  private InputException lacks(String layer, Engine engine) {
    String remedy =
        file.terrain.isPlain
            ? "bake it with --engine " + engine
            : "they are those of " + engine + ", which serves only plain maps";
    return new InputException(name + ": the file has no " + layer + "; " + remedy);
  }

  private JumpPoints nodes() {
    return new JumpPoints(file.section(Section.JUMP_POINTS), file.width, file.height);
  }

  private static Cell cell(int point) {
    return new Cell(Point.x(point), Point.y(point));
  }

  private static int point(Cell cell) {
    return Point.of(cell.x(), cell.y());
  }
}
