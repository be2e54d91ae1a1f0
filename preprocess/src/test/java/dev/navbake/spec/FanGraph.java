package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decodes, checks and searches the box-graph section. */
final class FanGraph {
  private record Edge(Bounds box, int direction, List<Branch> branches) {}

  /** The state is null for a branch that leads nowhere. */
  private record Branch(Bounds box, Bounds onward, State state) {}

  private final Span section;
  private final Canon canon;
  private final Map<Integer, State> stateOfFan = new HashMap<>();
  private final Map<State, List<Edge>> fans = new HashMap<>();
  private final Map<Integer, Branch> branchAt = new HashMap<>();

  FanGraph(Span section, Canon canon, List<State> states) {
    this.section = section;
    this.canon = canon;
    int edgeCount = section.i32(0);
    require(section.i32(4) >= 0, "the count of searches");
    section.zeros(8, 16);
    int fansAt = 16 + 16 * edgeCount;
    section.zeros(fansAt - 3 * 16, fansAt);
    for (int state = 0; state < states.size(); state++) {
      fans.put(states.get(state), new ArrayList<>());
      int fan = section.i32(fansAt + 4 * state);
      if (fan != 0) {
        require(stateOfFan.put(fan, states.get(state)) == null, "states share no fan");
      }
    }
    readBranches(fansAt + 4 * states.size());
    Set<Integer> used = new HashSet<>();
    stateOfFan.forEach(
        (fan, state) -> {
          for (int edge = fan / 8; edge < fan / 8 + fan % 8; edge++) {
            require(edge < edgeCount - 3 && used.add(edge), "an edge is neither spare nor shared");
            fans.get(state).add(readEdge(16 + 16 * edge, state));
          }
        });
  }

  long cost(Xy start, Xy goal, boolean testsBranches) {
    return Search.cost(
        canon.board,
        start,
        goal,
        node ->
            Search.isStart(node)
                ? canon.scan(start, Search.moves(canon, node))
                : following(node, goal, testsBranches),
        node -> Search.byRuns(canon, node.cell(), moves(node, goal), goal));
  }

  private List<Integer> moves(State node, Xy goal) {
    return Search.isStart(node)
        ? Search.moves(canon, node)
        : edges(node, goal).stream().map(Edge::direction).toList();
  }

  private List<Edge> edges(State state, Xy goal) {
    return fans.get(state).stream().filter(edge -> edge.box().holds(goal)).toList();
  }

  private Set<State> following(State state, Xy goal, boolean testsBranches) {
    Set<State> states = new HashSet<>();
    for (Edge edge : edges(state, goal)) {
      for (Branch branch : edge.branches()) {
        if (branch.state() != null && (!testsBranches || branch.box().holds(goal))) {
          states.add(branch.state());
        }
        if (testsBranches && !branch.onward().holds(goal)) {
          break;
        }
      }
    }
    return states;
  }

  private void readBranches(int fansEnd) {
    section.zeros(fansEnd, Span.up(fansEnd, 8));
    for (int at = Span.up(fansEnd, 8); at < section.length; at += 24) {
      Xy point = section.point(at + 16);
      int fan = section.i32(at + 20);
      State state = stateOfFan.get(fan);
      require(
          fan == 0 || (state != null && state.cell().equals(point)), "a branch's point and fan");
      branchAt.put(at, new Branch(Bounds.read(section, at), Bounds.read(section, at + 8), state));
    }
  }

  private Edge readEdge(int at, State from) {
    int direction = section.u16(at + 10);
    require(canon.successors(from).contains(direction), "an edge is a successor");
    require(section.u16(at + 8) == canon.run(from.cell(), direction), "an edge's steps");
    Set<State> scan = canon.scan(from.cell(), List.of(direction));
    List<Branch> branches = new ArrayList<>();
    Branch branch;
    do {
      branch = branchAt.get(section.i32(at + 12) + 24 * branches.size());
      require(branch != null, "an edge's branches lie among the branches");
      require(branch.state() == null || scan.contains(branch.state()), "a branch is in the scan");
      branches.add(branch);
    } while (!branch.onward().equals(Bounds.EMPTY));
    return new Edge(Bounds.read(section, at), direction, branches);
  }
}
