package dev.navbake.spec;

import java.util.ArrayList;
import java.util.List;

/** A path, move by move. */
record Trail(Xy start, List<Move> moves) {
  long cost() {
    return moves.stream().mapToLong(Move::cost).sum();
  }

  /** The moves from turn to turn: each is a link, or all the steps of a straight stretch. */
  List<Move> legs() {
    List<Move> legs = new ArrayList<>();
    for (Move move : moves) {
      int last = legs.size() - 1;
      if (last >= 0 && legs.get(last).runsInto(move)) {
        Move leg = legs.get(last);
        legs.set(last, new Move(leg.from(), move.to(), leg.cost() + move.cost(), false));
      } else {
        legs.add(move);
      }
    }
    return legs;
  }
}
