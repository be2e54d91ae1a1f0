package dev.navbake.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The legal steps and the links of a map with their costs, and A* over them. */
final class Network {
  private record Queued(Xy cell, long cost, long estimate) implements Comparable<Queued> {
    @Override
    public int compareTo(Queued other) {
      return Long.compare(estimate, other.estimate);
    }
  }

  /** By rows, the least cost found for each cell and the move that gave it. */
  private record Tree(long[] costs, Move[] arrivals) {}

  final Board board;

  private final List<List<Move>> leaving;

  private Network(Board board, List<Move> moves) {
    this.board = board;
    leaving =
        Stream.<List<Move>>generate(ArrayList::new)
            .limit((long) board.width * board.height)
            .toList();
    moves.forEach(move -> movesFrom(move.from()).add(move));
  }

  static Network of(Board board, Terrain terrain) {
    List<Move> moves = new ArrayList<>();
    for (Xy cell : board.openCells) {
      for (int direction = 0; direction < 8; direction++) {
        if (board.isLegal(cell, direction) && !terrain.isBarred(cell, direction)) {
          Xy to = cell.step(direction);
          long length =
              direction % 2 == 0 ? terrain.lengths.straight() : terrain.lengths.diagonal();
          moves.add(new Move(cell, to, terrain.weight(to) * length, false));
        }
      }
    }
    for (Terrain.Passage link : terrain.links) {
      if (board.isOpen(link.from()) && board.isOpen(link.to())) {
        moves.add(
            new Move(link.from(), link.to(), link.weight() * terrain.lengths.straight(), true));
      }
    }
    return new Network(board, moves);
  }

  /** Each move leads from its end to its beginning, for the same cost. */
  Network reversed() {
    return new Network(board, leaving.stream().flatMap(List::stream).map(Move::reversed).toList());
  }

  Optional<Move> move(Xy from, Xy to, boolean isLink) {
    for (Move move : movesFrom(from)) {
      if (move.isLink() == isLink && move.to().equals(to)) {
        return Optional.of(move);
      }
    }
    return Optional.empty();
  }

  Stream<Xy> twoWayNeighbours(Xy cell) {
    return movesFrom(cell).stream()
        .filter(move -> !move.isLink() && move(move.to(), cell, false).isPresent())
        .map(Move::to);
  }

  Optional<Trail> search(Xy start, Xy goal, Predicate<Move> mayTake, ToLongFunction<Xy> estimate) {
    Tree tree = grow(start, node -> node.cell().equals(goal), mayTake, estimate);
    if (tree.costs()[board.indexOf(goal)] == Costs.NONE) {
      return Optional.empty();
    }
    List<Move> moves = new ArrayList<>();
    for (Xy cell = goal; !cell.equals(start); cell = moves.get(moves.size() - 1).from()) {
      moves.add(tree.arrivals()[board.indexOf(cell)]);
    }
    Collections.reverse(moves);
    return Optional.of(new Trail(start, moves));
  }

  /** The least cost of each cell by rows, where that is at most the limit. */
  long[] costsFrom(Xy start, long limit) {
    return grow(start, node -> node.cost() >= limit, move -> true, cell -> 0).costs();
  }

  private List<Move> movesFrom(Xy cell) {
    return leaving.get(board.indexOf(cell));
  }

  private Tree grow(
      Xy start, Predicate<Queued> ends, Predicate<Move> mayTake, ToLongFunction<Xy> estimate) {
    long[] costs = new long[leaving.size()];
    Move[] arrivals = new Move[costs.length];
    Arrays.fill(costs, Costs.NONE);
    costs[board.indexOf(start)] = 0;
    PriorityQueue<Queued> queue = new PriorityQueue<>(List.of(new Queued(start, 0, 0)));
    while (!queue.isEmpty() && !ends.test(queue.peek())) {
      Queued node = queue.remove();
      if (node.cost() == costs[board.indexOf(node.cell())]) {
        for (Move move : movesFrom(node.cell())) {
          long cost = node.cost() + move.cost();
          int to = board.indexOf(move.to());
          if (cost < costs[to] && mayTake.test(move)) {
            costs[to] = cost;
            arrivals[to] = move;
            queue.add(new Queued(move.to(), cost, cost + estimate.applyAsLong(move.to())));
          }
        }
      }
    }
    return new Tree(costs, arrivals);
  }
}
