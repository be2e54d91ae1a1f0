package dev.navbake.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A reader that follows format-spec.md and uses only the JDK. It decodes every section that a file
 * has, and holds it to what the specification says. It is written to be plain, not quick.
 */
final class SecondReader {
  /** Gives the cost in {@link Costs#SEARCH} between two open cells of one region. */
  @FunctionalInterface
  interface Searcher {
    long cost(Xy start, Xy goal);
  }

  final Frame frame;
  final Board board;
  final Terrain terrain;
  final Level level;
  final Network network;
  final Map<Xy, Integer> regions;

  /** Each search that the specification describes and the file allows, by its section. */
  final Map<String, Searcher> searchers = new TreeMap<>();

  final Optional<Hubs> hubs;
  final Optional<Gates> gates;

  SecondReader(byte[] bytes) {
    frame = new Frame(bytes);
    board = new Board(frame, frame.section(1));
    terrain = new Terrain(frame, board);
    level = new Level(frame, board, terrain);
    network = Network.of(board, terrain);
    regions = CellSections.regions(frame.section(2), board, network);
    boolean isPlain = !frame.has(17);
    if (isPlain) {
      readJumpSections();
    }
    hubs =
        isPlain && frame.has(13)
            ? Optional.of(new Hubs(frame.section(13), board))
            : Optional.empty();
    gates =
        frame.has(18)
            ? Optional.of(new Gates(frame.section(18), network, terrain))
            : Optional.empty();
  }

  /** Whether a path exists, by regions, links and one-way steps alone. */
  boolean leadsTo(Xy start, Xy goal) {
    if (!board.isOpen(start) || !board.isOpen(goal)) {
      return false;
    }
    List<Terrain.Passage> passages =
        Stream.concat(terrain.links.stream(), terrain.oneWaySteps.stream())
            .filter(passage -> board.isOpen(passage.from()) && board.isOpen(passage.to()))
            .toList();
    Set<Integer> reached = new HashSet<>(Set.of(regions.get(start)));
    for (int before = 0; before < reached.size(); ) {
      before = reached.size();
      for (Terrain.Passage passage : passages) {
        if (reached.contains(regions.get(passage.from()))) {
          reached.add(regions.get(passage.to()));
        }
      }
    }
    return reached.contains(regions.get(goal));
  }

  /** A link may go any distance for nearly nothing, so no estimate exceeds that of a link's end. */
  Optional<Trail> astar(Xy start, Xy goal) {
    if (!board.isOpen(start) || !board.isOpen(goal)) {
      return Optional.empty();
    }
    long afterALink =
        terrain.links.stream()
            .mapToLong(link -> terrain.leastCost(link.to(), goal))
            .min()
            .orElse(Costs.NONE);
    return network.search(
        start, goal, move -> true, cell -> Math.min(afterALink, terrain.leastCost(cell, goal)));
  }

  private void readJumpSections() {
    Canon canon = new Canon(board);
    searchers.put(
        "grid",
        (start, goal) ->
            Search.cost(
                board,
                start,
                goal,
                node -> canon.scan(node.cell(), Search.moves(canon, node)),
                node -> Search.byRuns(canon, node.cell(), Search.moves(canon, node), goal)));
    if (frame.has(3)) {
      CellSections.jumpTable(frame.section(3), canon);
    }
    if (frame.has(4)) {
      searchers.put("cell-boxes", CellSections.cellBoxes(frame.section(4), canon));
    }
    if (frame.has(5)) {
      readGraphs(canon, CellSections.jumpPoints(frame.section(5), canon));
    }
    if (frame.has(7)) {
      JumpLists.boundaries(frame.section(7), canon);
    }
    if (frame.has(8)) {
      JumpLists.stops(frame.section(8), canon, canon.rays);
    }
    if (frame.has(9)) {
      JumpLists.stops(frame.section(9), canon, canon.sweeps);
    }
  }

  private void readGraphs(Canon canon, CellSections.Nodes nodes) {
    if (frame.has(6)) {
      FanGraph graph = new FanGraph(frame.section(6), canon, nodes.states());
      searchers.put("box-graph", (start, goal) -> graph.cost(start, goal, true));
      searchers.put("box-graph, all branches", (start, goal) -> graph.cost(start, goal, false));
    }
    ArcSections arcs = new ArcSections(canon, nodes);
    if (frame.has(10)) {
      searchers.put("arcs", arcs.unpruned(frame.section(10)));
    }
    if (frame.has(11)) {
      searchers.put("pruned-arcs", arcs.pruned(frame.section(11), frame.section(12)));
    }
  }
}
