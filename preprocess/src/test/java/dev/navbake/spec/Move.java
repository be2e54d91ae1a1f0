package dev.navbake.spec;

/** A legal step, or a link that can be taken. */
record Move(Xy from, Xy to, long cost, boolean isLink) {
  Move reversed() {
    return new Move(to, from, cost, isLink);
  }

  /** Whether a path passes straight through from this move into the next. */
  boolean runsInto(Move next) {
    return !isLink && !next.isLink && from.toward(to) == next.from.toward(next.to);
  }
}
