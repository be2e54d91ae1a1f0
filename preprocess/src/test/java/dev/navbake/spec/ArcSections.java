package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Decodes, checks and searches sections 10 to 12. */
final class ArcSections {
  private record Emitter(State state, int reach) {}

  private final Canon canon;
  private final Board board;
  private final CellSections.Nodes nodes;
  private final ByLine lines;
  private final Map<State, List<Xy>> incoming = new HashMap<>();
  private final List<List<Emitter>> emitters = new ArrayList<>();

  ArcSections(Canon canon, CellSections.Nodes nodes) {
    this.canon = canon;
    this.nodes = nodes;
    board = canon.board;
    lines = new ByLine(board, canon.sweeps);
  }

  SecondReader.Searcher unpruned(Span section) {
    Map<State, Set<State>> arcs = readArcs(section);
    arcs.forEach((state, targets) -> require(targets.equals(scans(state)), "arcs are the scans"));
    return (start, goal) ->
        Search.cost(
            board,
            start,
            goal,
            node -> Search.isStart(node) ? scans(node) : arcs.get(node),
            node -> board.isFree(node.cell(), goal) ? dist(node.cell(), goal) : Costs.NONE);
  }

  SecondReader.Searcher pruned(Span section, Span endLookup) {
    Map<State, Set<State>> arcs = readArcs(section);
    require(endLookup.i32(0) >= 0, "the count of arcs before pruning");
    readEmitters(endLookup, readIncoming(endLookup));
    return (start, goal) -> {
      if (board.isFree(start, goal)) {
        return dist(start, goal);
      }
      Map<Xy, Long> flags = flags(goal);
      return Search.cost(
          board,
          start,
          goal,
          node -> Search.isStart(node) ? scans(node) : arcs.get(node),
          node -> Search.isStart(node) ? Costs.NONE : flags.getOrDefault(node.cell(), Costs.NONE));
    };
  }

  private Map<State, Set<State>> readArcs(Span section) {
    ItemLists lists = ItemLists.read(section, 0, nodes.states().size(), 4);
    section.endsAt(lists.end(), 0);
    Map<State, Set<State>> arcs = new HashMap<>();
    for (State from : nodes.states()) {
      Set<State> targets = new HashSet<>();
      for (Span item : lists.lists().get(arcs.size())) {
        int arc = item.i32(0);
        Xy to = nodeOf(arc);
        require(canon.isState(to, arc & 7) && isFree(from.cell(), to, arc), "an arc");
        targets.add(new State(to, arc & 7));
      }
      arcs.put(from, targets);
    }
    return arcs;
  }

  private int readIncoming(Span section) {
    ItemLists lists = ItemLists.read(section, 4, nodes.states().size(), 4);
    for (State to : nodes.states()) {
      List<Xy> origins = new ArrayList<>();
      for (Span item : lists.lists().get(incoming.size())) {
        int arc = item.i32(0);
        require((arc & 7) == 0 && isFree(nodeOf(arc), to.cell(), arc), "an incoming arc");
        origins.add(nodeOf(arc));
      }
      incoming.put(to, origins);
    }
    return lists.end();
  }

  private void readEmitters(Span section, int start) {
    ItemLists lists = ItemLists.read(section, start, lines.count(), 10);
    section.endsAt(lists.end(), 0);
    for (List<Span> items : lists.lists()) {
      List<Emitter> list = new ArrayList<>();
      for (Span item : items) {
        Xy point = item.point(0);
        Emitter emitter = new Emitter(nodes.states().get(item.i32(4)), item.u16(8));
        require(emitter.state().cell().equals(point), "an emitter's state");
        require(
            canon.sweeps.stream()
                .anyMatch(
                    sweep ->
                        lines.list(point, sweep) == emitters.size()
                            && board.isLine(point, point.step(sweep, emitter.reach()))),
            "an emitter's line and reach");
        list.add(emitter);
      }
      emitters.add(list);
    }
  }

  private Map<Xy, Long> flags(Xy goal) {
    Map<Xy, Long> flags = new HashMap<>();
    for (int sweep : canon.sweeps) {
      int[] ends =
          canon.raysOf(sweep).stream()
              .mapToInt(ray -> lines.list(lastOpenAgainst(goal, ray), sweep))
              .sorted()
              .toArray();
      for (List<Emitter> list : emitters.subList(ends[0], ends[1] + 1)) {
        for (Emitter emitter : list) {
          if (sees(emitter, sweep, goal)) {
            Xy cell = emitter.state().cell();
            flags.merge(cell, dist(cell, goal), Math::min);
            for (Xy origin : incoming.get(emitter.state())) {
              flags.merge(origin, dist(origin, cell) + dist(cell, goal), Math::min);
            }
          }
        }
      }
    }
    return flags;
  }

  private boolean sees(Emitter emitter, int sweep, Xy goal) {
    return IntStream.rangeClosed(0, emitter.reach())
        .mapToObj(steps -> emitter.state().cell().step(sweep, steps))
        .anyMatch(
            cell ->
                cell.equals(goal)
                    || (canon.raysOf(sweep).contains(cell.toward(goal))
                        && board.isLine(cell, goal)));
  }

  private Xy lastOpenAgainst(Xy from, int ray) {
    Xy cell = from;
    while (board.isOpen(cell.step(ray, -1))) {
      cell = cell.step(ray, -1);
    }
    return cell;
  }

  private Set<State> scans(State node) {
    return canon.scan(node.cell(), Search.moves(canon, node));
  }

  private Xy nodeOf(int arc) {
    return nodes.cells().get(arc >>> 4);
  }

  private boolean isFree(Xy from, Xy to, int arc) {
    return (arc & 8) == 0 ? board.isFree(from, to) : board.isFree(to, from);
  }

  private long dist(Xy from, Xy to) {
    return board.dist(from, to, Costs.SEARCH);
  }
}
