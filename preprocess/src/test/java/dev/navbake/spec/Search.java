package dev.navbake.spec;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A* over states, which gives the cost of a path. Each section brings its own successors. */
final class Search {
  private static final int START = -1;

  private record Queued(State state, long cost, long estimate) {}

  private Search() {}

  static boolean isStart(State state) {
    return state.arrival() == START;
  }

  static List<Integer> moves(Canon canon, State state) {
    return isStart(state) ? canon.board.legalMoves(state.cell()) : canon.successors(state);
  }

  /** The cost on to the goal if the run of one of a node's moves meets it. */
  static long byRuns(Canon canon, Xy from, List<Integer> moves, Xy goal) {
    boolean meets =
        from.equals(goal) || moves.stream().anyMatch(move -> canon.meets(from, move, goal));
    return meets ? canon.board.dist(from, goal, Costs.SEARCH) : Costs.NONE;
  }

  /** {@code toGoal} gives the cost at which the goal follows a node, or {@link Costs#NONE}. */
  static long cost(
      Board board,
      Xy start,
      Xy goal,
      Function<State, Set<State>> following,
      ToLongFunction<State> toGoal) {
    PriorityQueue<Queued> queue = new PriorityQueue<>(Comparator.comparingLong(Queued::estimate));
    queue.add(new Queued(new State(start, START), 0, 0));
    Set<State> expanded = new HashSet<>();
    long best = Costs.NONE;
    while (!queue.isEmpty() && queue.peek().estimate() < best) {
      Queued node = queue.remove();
      if (expanded.add(node.state())) {
        long rest = toGoal.applyAsLong(node.state());
        best = rest == Costs.NONE ? best : Math.min(best, node.cost() + rest);
        for (State next : following.apply(node.state())) {
          long cost = node.cost() + board.dist(node.state().cell(), next.cell(), Costs.SEARCH);
          queue.add(new Queued(next, cost, cost + board.dist(next.cell(), goal, Costs.SEARCH)));
        }
      }
    }
    return best;
  }
}
