package dev.navbake.internal.grid;

/**
 * A movement rule as data: the legal moves and canonical successors of each 3x3 window of cells.
 *
 * <p>A canonical path takes its <em>sweeps</em> as early as it can. Each cell of a sweep sends out
 * two <em>rays</em>, and a ray turns only at a forced neighbour. Sweeps are the diagonals, as in
 * Harabor and Grastien (2011); with no diagonals, north and south take their place.
 *
 * <p>A window has bit 3 * (dy + 1) + (dx + 1) set if the cell at (dx, dy) is open.
 */
public enum MoveRule {
  NO_CORNER_CUTTING("no-corner-cutting", 0, 2),
  CORNER_CUTTING("corner-cutting", 1, 1),
  SQUEEZE("squeeze", 2, 0),
  FOUR_WAY("four-way", 3, 3);

  private static final int WINDOWS = 512;

  /** The rule's name, which the public constant for it shares. */
  public final String id;

  /** The rule's number in the file. */
  public final int code;

  private final int openSidesNeeded;
  private final int sweeps;
  private final int rayTurn;
  private final long diagonalCost;

  @SuppressWarnings("ImmutableEnumChecker") // Filled once and never handed out.
  private final byte[] table = new byte[(1 + Direction.COUNT) * WINDOWS];

  MoveRule(String id, int code, int openSidesNeeded) {
    this.id = id;
    this.code = code;
    this.openSidesNeeded = openSidesNeeded;
    boolean diagonals = openSidesNeeded <= 2;
    sweeps = diagonals ? Direction.DIAGONALS : (1 << Direction.NORTH) | (1 << Direction.SOUTH);
    rayTurn = diagonals ? 1 : 2;
    diagonalCost = diagonals ? Cost.DIAGONAL : 2 * Cost.STRAIGHT;
    for (int window = 0; window < WINDOWS; window++) {
      int open = openNeighbours(window);
      int legal = legalMoves(open);
      table[window] = (byte) legal;
      for (int arrival = 0; arrival < Direction.COUNT; arrival++) {
        int wanted = natural(arrival) | forced(arrival, open, 1) | forced(arrival, open, -1);
        table[(1 + arrival) * WINDOWS + window] = (byte) (wanted & legal);
      }
    }
  }

  /** The rule with this code, or null. */
  public static MoveRule withCode(int code) {
    for (MoveRule rule : values()) {
      if (rule.code == code) {
        return rule;
      }
    }
    return null;
  }

  /** The rule of a public constant's id. */
  public static MoveRule withId(String id) {
    for (MoveRule rule : values()) {
      if (rule.id.equals(id)) {
        return rule;
      }
    }
    throw new IllegalArgumentException(id);
  }

  public int moves(int window) {
    return table[window] & 0xFF;
  }

  /** The moves with which a canonical path may go on after a step in direction {@code arrival}. */
  public int successors(int arrival, int window) {
    return table[(1 + arrival) * WINDOWS + window] & 0xFF;
  }

  public boolean hasForcedNeighbour(int arrival, int window) {
    return (successors(arrival, window) & ~natural(arrival)) != 0;
  }

  /** The arrivals that are legal and have a forced neighbour: any makes a cell a jump point. */
  public int forcingArrivals(int window) {
    int arrivals = 0;
    for (int back = moves(window); back != 0; back &= back - 1) {
      int arrival = Direction.opposite(Direction.first(back));
      arrivals |= hasForcedNeighbour(arrival, window) ? 1 << arrival : 0;
    }
    return arrivals;
  }

  /** Whether a diagonal step may pass a blocked cell. Only then has a sweep forced neighbours. */
  public boolean cutsCorners() {
    return openSidesNeeded < 2;
  }

  /** How many of the two cells beside a diagonal step must be open; 3 if there is no such step. */
  public int openSidesNeeded() {
    return openSidesNeeded;
  }

  public boolean hasDiagonals() {
    return rayTurn == 1;
  }

  /** Whether a line of sight may cross the corner between two cells, {@code open} of them open. */
  public boolean seesBetween(int open) {
    return open >= Math.min(openSidesNeeded, 2);
  }

  public int sweeps() {
    return sweeps;
  }

  public int rays() {
    return Direction.STRAIGHTS & ~sweeps;
  }

  public boolean isSweep(int direction) {
    return Direction.isIn(sweeps, direction);
  }

  /** The ray of a sweep on one side: -1 is left and 1 is right; 0 is the sweep itself. */
  public int rayOf(int sweep, int side) {
    return Direction.turned(sweep, side * rayTurn);
  }

  /** The cost between two points on an empty map: octile, or Manhattan with no diagonals. */
  public long distance(int from, int to) {
    int dx = Math.abs(Point.x(from) - Point.x(to));
    int dy = Math.abs(Point.y(from) - Point.y(to));
    return (dx + dy) * Cost.STRAIGHT + Math.min(dx, dy) * (diagonalCost - 2 * Cost.STRAIGHT);
  }

  /** Where the one-turn path between two points ends its sweep and begins its ray. */
  public int pivot(int from, int to) {
    int dx = Point.x(to) - Point.x(from);
    int dy = Point.y(to) - Point.y(from);
    if (!hasDiagonals()) {
      return from + Point.of(0, dy);
    }
    int steps = Math.min(Math.abs(dx), Math.abs(dy));
    return from + Point.of(withSignOf(steps, dx), withSignOf(steps, dy));
  }

  private static int withSignOf(int magnitude, int signed) {
    return (magnitude ^ (signed >> 31)) - (signed >> 31);
  }

  private int natural(int arrival) {
    int rays = isSweep(arrival) ? (1 << rayOf(arrival, -1)) | (1 << rayOf(arrival, 1)) : 0;
    return (1 << arrival) | rays;
  }

  /**
   * The forced neighbours n on one side, after a step from p to x.
   *
   * <pre>
   * no cutting    cutting     cutting
   *   # n n        . # n       n . .
   *   p x .        p x .       # x .
   *                            p . .
   * </pre>
   */
  private int forced(int arrival, int open, int side) {
    int ahead = 1 << Direction.turned(arrival, side);
    int beside = 1 << Direction.turned(arrival, 2 * side);
    int behind = 1 << Direction.turned(arrival, 3 * side);
    if (Direction.isDiagonal(arrival)) {
      return cutsCorners() && (open & behind) == 0 ? beside : 0;
    }
    if (cutsCorners()) {
      return (open & beside) == 0 ? ahead : 0;
    }
    return (open & behind) == 0 ? ahead | beside : 0;
  }

  private int legalMoves(int open) {
    int legal = open & Direction.STRAIGHTS;
    for (int diagonal = 1; diagonal < Direction.COUNT; diagonal += 2) {
      int sides = (1 << Direction.turned(diagonal, -1)) | (1 << Direction.turned(diagonal, 1));
      if (Integer.bitCount(open & sides) >= openSidesNeeded) {
        legal |= open & (1 << diagonal);
      }
    }
    return legal;
  }

  private static int openNeighbours(int window) {
    int open = 0;
    for (int direction = 0; direction < Direction.COUNT; direction++) {
      int bit = 3 * Direction.dy(direction) + Direction.dx(direction) + 4;
      open |= ((window >> bit) & 1) << direction;
    }
    return open;
  }
}
