package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import dev.navbake.spec.GateSide.Entry;
import dev.navbake.spec.GateSide.Way;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Decodes and checks the gates section, and answers queries from it. */
final class Gates {
  /** What can happen in a query. */
  enum Branch {
    BLOCKED_END,
    SHARED_SIDES,
    SEPARATE_SIDES,
    CELL_WITH_NO_GATE,
    PARTIAL_FAN,
    WRAPPED_FAN,
    NOT_CLOSE,
    SCALED_ESTIMATE,
    CLOSE_PATH_WITH_NO_HUB,
    CLOSE_PATH_BEATS_HUB,
    HUB_BEATS_CLOSE_PATH,
    NO_CLOSE_PATH,
    NO_PATH,
    CELL_IS_GATE,
    STEP_INTO_ANOTHER_TILE,
    GATE_IS_HUB,
    NEXT_ENTRY,
    OUTWARD_LINK,
    INWARD_LINK,
    RUNS_IN_ONE_DIRECTION
  }

  private static final int LONGEST_RUN = 31;

  private record Offer(int gate, long cost) {}

  /** What has happened in the queries so far. */
  final Set<Branch> taken = EnumSet.noneOf(Branch.class);

  private final Network network;
  private final Board board;
  private final Terrain terrain;
  private final GateSide outward;
  private final GateSide inward;
  private final boolean sharesSides;
  private final Map<Integer, CloseTiles> closeTiles;

  Gates(Span section, Network network, Terrain terrain) {
    this.network = network;
    this.terrain = terrain;
    board = network.board;
    GateHeader header = GateHeader.read(section, terrain.lengths);
    Network reversed = network.reversed();
    outward = new GateSide(section, section.i32(24), header, network);
    inward = new GateSide(section, section.i32(28), header, reversed);
    sharesSides = section.i32(24) == section.i32(28);
    require(outward.gateCells.equals(inward.gateCells), "a gate has one cell on both sides");
    outward.checkCheapest(reversed);
    inward.checkCheapest(network);
    closeTiles = CloseTiles.readAll(section, board, terrain);
    section.zeros(section.length - 8, section.length);
  }

  /**
   * Without fans it uses whole labels, and takes the last of tied gates and hubs, not the first.
   */
  Optional<Trail> find(Xy start, Xy goal, boolean usesFans) {
    if (note(Branch.BLOCKED_END, !board.isOpen(start) || !board.isOpen(goal))) {
      return Optional.empty();
    }
    taken.add(sharesSides ? Branch.SHARED_SIDES : Branch.SEPARATE_SIDES);
    Map<Integer, Offer> toGoal = offers(inward, goal, usesFans);
    Map<Integer, Offer> fromStart = offers(outward, start, usesFans);
    int hub = -1;
    long sum = Costs.NONE;
    for (Map.Entry<Integer, Offer> offer : fromStart.entrySet()) {
      Offer rest = toGoal.get(offer.getKey());
      if (rest != null && replaces(offer.getValue().cost() + rest.cost(), sum, usesFans)) {
        hub = offer.getKey();
        sum = offer.getValue().cost() + rest.cost();
      }
    }
    Optional<Trail> close = closePath(start, goal);
    if (close.isPresent() && close.get().cost() < sum) {
      taken.add(hub < 0 ? Branch.CLOSE_PATH_WITH_NO_HUB : Branch.CLOSE_PATH_BEATS_HUB);
      return close;
    }
    note(Branch.HUB_BEATS_CLOSE_PATH, close.isPresent() && close.get().cost() > sum);
    if (note(Branch.NO_PATH, hub < 0)) {
      return Optional.empty();
    }
    List<Move> moves = half(outward, start, fromStart.get(hub).gate(), hub);
    List<Move> rest = half(inward, goal, toGoal.get(hub).gate(), hub);
    note(Branch.OUTWARD_LINK, moves.stream().anyMatch(Move::isLink));
    note(Branch.INWARD_LINK, rest.stream().anyMatch(Move::isLink));
    Collections.reverse(rest);
    rest.forEach(move -> moves.add(move.reversed()));
    Trail trail = new Trail(start, moves);
    require(trail.cost() == sum && sum < 1L << 60, "the traced path costs the sum");
    return Optional.of(trail);
  }

  private static boolean replaces(long cost, long best, boolean keepsFirst) {
    return keepsFirst ? cost < best : cost <= best;
  }

  /** By hub. */
  private Map<Integer, Offer> offers(GateSide side, Xy cell, boolean usesFans) {
    Map<Integer, Offer> offers = new HashMap<>();
    BinaryOperator<Offer> least =
        (old, other) -> replaces(other.cost(), old.cost(), usesFans) ? other : old;
    note(Branch.CELL_WITH_NO_GATE, side.waysOf(cell).isEmpty());
    for (Way way : side.waysOf(cell).values()) {
      List<Entry> label = side.labels.get(way.gate());
      note(Branch.PARTIAL_FAN, usesFans && way.fanSize() < label.size());
      note(Branch.WRAPPED_FAN, usesFans && way.fanFirst() + way.fanSize() > label.size());
      offers.merge(way.gate(), new Offer(way.gate(), way.cost()), least);
      for (Entry entry : usesFans ? side.fan(way) : label) {
        offers.merge(entry.hub(), new Offer(way.gate(), way.cost() + entry.cost()), least);
      }
    }
    return offers;
  }

  private Optional<Trail> closePath(Xy start, Xy goal) {
    CloseTiles close = closeTiles.get(board.tileOf(goal));
    if (note(Branch.NOT_CLOSE, !close.tiles().get(board.tileOf(start)))) {
      return Optional.empty();
    }
    note(Branch.SCALED_ESTIMATE, close.scale() > 1);
    Optional<Trail> path =
        network.search(
            start,
            goal,
            move -> !move.isLink() && close.tiles().get(board.tileOf(move.to())),
            cell -> close.scale() * terrain.leastCost(cell, goal));
    note(Branch.NO_CLOSE_PATH, path.isEmpty());
    return path;
  }

  private List<Move> half(GateSide side, Xy end, int gate, int hub) {
    List<Move> moves = new ArrayList<>();
    Xy cell = end;
    while (!cell.equals(side.gateCells.get(gate))) {
      Move step = side.step(cell, side.waysOf(cell).get(gate).direction());
      note(Branch.STEP_INTO_ANOTHER_TILE, board.tileOf(cell) != board.tileOf(step.to()));
      moves.add(step);
      cell = step.to();
    }
    note(Branch.CELL_IS_GATE, moves.isEmpty());
    if (note(Branch.GATE_IS_HUB, gate == hub)) {
      return moves;
    }
    Entry entry =
        side.labels.get(gate).stream().filter(each -> each.hub() == hub).findAny().orElseThrow();
    follow(entry.arc().moves(), moves);
    while (note(Branch.NEXT_ENTRY, entry.arc().gate() != hub)) {
      entry = side.labels.get(entry.arc().gate()).get(entry.next());
      follow(entry.arc().moves(), moves);
    }
    return moves;
  }

  private void follow(List<Move> arc, List<Move> moves) {
    note(
        Branch.RUNS_IN_ONE_DIRECTION,
        new Trail(arc.get(0).from(), arc)
            .legs().stream()
                .anyMatch(leg -> !leg.isLink() && leg.from().stepsTo(leg.to()) > LONGEST_RUN));
    moves.addAll(arc);
  }

  private boolean note(Branch branch, boolean isTaken) {
    if (isTaken) {
      taken.add(branch);
    }
    return isTaken;
  }
}
