package dev.navbake.spec;

/** The costs of a straight and of a diagonal step. */
record Costs(long straight, long diagonal) {
  static final Costs SEARCH = new Costs(93_222_358, 131_836_323);
  static final Costs HUBS = new Costs(470_832, 665_857);

  /** The cost of no path. */
  static final long NONE = Long.MAX_VALUE;

  long of(int straightSteps, int diagonalSteps) {
    return straightSteps * straight + diagonalSteps * diagonal;
  }

  long diagonalSteps(long cost) {
    return cost % straight * diagonal % straight;
  }
}
