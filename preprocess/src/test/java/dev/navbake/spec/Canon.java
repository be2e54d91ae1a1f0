package dev.navbake.spec;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Canonical successors, runs, jumps and scans, worked out step by step from their definitions. */
final class Canon {
  final Board board;
  final List<Integer> sweeps;
  final List<Integer> rays;

  private final Map<State, List<Integer>> successors = new HashMap<>();

  Canon(Board board) {
    this.board = board;
    sweeps = board.rule == 3 ? List.of(0, 4) : List.of(1, 3, 5, 7);
    rays = board.rule == 3 ? List.of(2, 6) : List.of(0, 2, 4, 6);
  }

  boolean cutsCorners() {
    return board.rule == 1 || board.rule == 2;
  }

  /** None, unless the move is a sweep. */
  List<Integer> raysOf(int move) {
    if (!sweeps.contains(move)) {
      return List.of();
    }
    return board.rule == 3 ? rays : List.of(move - 1, (move + 1) & 7);
  }

  List<Integer> successors(State state) {
    return successors.computeIfAbsent(state, this::findSuccessors);
  }

  boolean isForced(Xy cell, int arrival) {
    for (int move : successors(new State(cell, arrival))) {
      if (move != arrival && !raysOf(arrival).contains(move)) {
        return true;
      }
    }
    return false;
  }

  boolean isState(Xy cell, int arrival) {
    return board.isLegal(cell.step(arrival, -1), arrival) && isForced(cell, arrival);
  }

  /** The steps of a run. */
  int run(Xy from, int move) {
    return walk(from, move, cell -> isForced(cell, move)) / 2;
  }

  /** Twice the steps of a jump, plus 1 if it ends at a jump point. */
  int jump(Xy from, int move) {
    return walk(
        from,
        move,
        cell ->
            isForced(cell, move)
                || raysOf(move).stream().anyMatch(ray -> jump(cell, ray) % 2 == 1));
  }

  boolean meets(Xy from, int move, Xy goal) {
    for (int steps = run(from, move); steps >= 0; steps--) {
      Xy cell = from.step(move, steps);
      int ray = cell.toward(goal);
      if (ray < 0 || (raysOf(move).contains(ray) && run(cell, ray) >= cell.stepsTo(goal))) {
        return true;
      }
    }
    return false;
  }

  Set<State> scan(Xy from, List<Integer> moves) {
    Set<State> states = new HashSet<>();
    for (int move : moves) {
      for (int steps = run(from, move); steps > 0; steps--) {
        Xy cell = from.step(move, steps);
        if (isForced(cell, move)) {
          states.add(new State(cell, move));
        } else {
          states.addAll(scan(cell, raysOf(move)));
        }
      }
    }
    return states;
  }

  private int walk(Xy from, int move, Predicate<Xy> ends) {
    int steps = 0;
    while (board.isLegal(from.step(move, steps), move)) {
      steps++;
      if (ends.test(from.step(move, steps))) {
        return 2 * steps + 1;
      }
    }
    return 2 * steps;
  }

  private List<Integer> findSuccessors(State state) {
    int arrival = state.arrival();
    boolean straight = arrival % 2 == 0;
    Set<Integer> moves = new TreeSet<>(raysOf(arrival));
    moves.add(arrival);
    for (int side = -1; side <= 1; side += 2) {
      boolean wallBeside = !board.isOpen(state.cell().step(arrival + 2 * side));
      boolean wallBehind = !board.isOpen(state.cell().step(arrival + 3 * side));
      if (straight && (cutsCorners() ? wallBeside : wallBehind)) {
        moves.add((arrival + side) & 7);
      }
      if (wallBehind && straight != cutsCorners()) {
        moves.add((arrival + 2 * side) & 7);
      }
    }
    return moves.stream().filter(move -> board.isLegal(state.cell(), move)).toList();
  }
}
