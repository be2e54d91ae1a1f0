package dev.navbake.internal.format;

import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Limits;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import java.nio.ByteBuffer;

/**
 * Which steps a unit may take from a cell, and at what cost: the one view of a map, baked or live,
 * that a query needs. It is the grid, and the terrain section if there is one.
 *
 * <p>A step costs its length times the <em>weight</em> of the cell that it enters. On a plain map
 * every weight is 1 and the lengths are those of {@link Cost}. On any other a weight is a cost in
 * hundredths, and the lengths are smaller so that no sum overflows. Costs from terrains of the two
 * kinds must not be compared; {@link #toDouble} and {@link #fromPlain} convert.
 */
public final class Terrain {
  /** The price of a path that cannot be walked. */
  public static final long BARRED = Cost.INFINITE;

  // The fields of the section.
  private static final int STRAIGHT = 0;
  private static final int DIAGONAL = 4;
  private static final int LEAST_WEIGHT = 8;
  private static final int BAR_COUNT = 12;
  private static final int LINK_COUNT = 16;
  private static final int ONE_WAY_COUNT = 20;
  private static final int WORDS = 24;

  // The fields of a cell's word.
  public static final int WEIGHT = (1 << 17) - 1;
  public static final int LINK_LEAVES = 1 << 17;
  public static final int LINK_ARRIVES = 1 << 18;
  public static final int WALL_RUNS_THROUGH = 1 << 19;
  public static final int BARS_SHIFT = 24;

  public final GridBits grid;
  public final boolean isPlain;
  public final long straight;
  public final long diagonal;

  /** Whether any side of a cell is barred. */
  public final boolean hasBars;

  /** Links by the cell that they leave, and by the one at which they arrive. */
  public final Links linksOut;

  public final Links linksIn;

  /** The steps that join regions: those that are barred one way only. Their weights are 0. */
  public final Links oneWays;

  /** How much less than two straight steps a diagonal one is; 0 if there is none. */
  private final long diagonalSaving;

  /** A word for each cell, by rows. Null while all are alike. */
  private ByteBuffer words;

  private boolean ownsWords;
  private int leastWeight;

  /** With null for a section, every cell has the cost 1. */
  private Terrain(GridBits grid, boolean isPlain, ByteBuffer section, long straight) {
    this.grid = grid;
    this.isPlain = isPlain;
    this.straight = straight;
    diagonal = section == null ? Cost.diagonalOf(straight) : section.getInt(DIAGONAL);
    diagonalSaving = grid.rule.hasDiagonals() ? 2 * straight - diagonal : 0;
    hasBars = section != null && section.getInt(BAR_COUNT) != 0;
    if (section == null) {
      leastWeight = unit();
      linksOut = Links.NONE;
      linksIn = Links.NONE;
      oneWays = Links.NONE;
    } else {
      leastWeight = section.getInt(LEAST_WEIGHT);
      int links = section.getInt(LINK_COUNT);
      int steps = section.getInt(ONE_WAY_COUNT);
      int start = section.limit() - Links.BYTES * (2 * links + steps);
      linksOut = new Links(section, start, links);
      linksIn = new Links(section, start + Links.BYTES * links, links);
      oneWays = new Links(section, start + 2 * Links.BYTES * links, steps);
      words = Header.slice(section, WORDS, wordBytes());
    }
  }

  /**
   * The terrain of a grid and its section. With no section it is plain, unless it {@code
   * takesCosts} that are yet to be set.
   */
  public static Terrain of(GridBits grid, ByteBuffer section, boolean takesCosts) {
    if (section != null) {
      return new Terrain(grid, false, section, section.getInt(STRAIGHT));
    }
    long straight = takesCosts ? Cost.straightFor(grid.width * grid.height, 0) : Cost.STRAIGHT;
    return new Terrain(grid, !takesCosts, null, straight);
  }

  /** A terrain with a weight for each open cell, by rows. It is plain if they all cost 1. */
  public static Terrain ofWeights(GridBits grid, int[] weights) {
    Terrain terrain = of(grid, null, true);
    terrain.leastWeight = Limits.MAX_CELL_COST;
    for (int cell = 0; cell < weights.length; cell++) {
      int point = Point.of(cell % grid.width, cell / grid.width);
      if (grid.isOpen(point)) {
        terrain.setWeight(point, weights[cell]);
      }
    }
    return terrain.hasWeights() ? terrain : of(grid, null, false);
  }

  /** The costs of a large unit's level, cell by cell, with the level's own grid. */
  public static Terrain ofLevel(GridBits level, ByteBuffer section) {
    Terrain terrain = of(level, section, true);
    if (section != null) {
      terrain.words = Header.slice(section, WORDS + terrain.wordBytes(), terrain.wordBytes());
    }
    return terrain;
  }

  /** Refuses a section whose parts do not fill it, or whose sums of costs could overflow. */
  static void check(ByteBuffer section, int cells, int agentSize) throws FormatException {
    int links = section.getInt(LINK_COUNT);
    long steps = section.getInt(ONE_WAY_COUNT) & 0xFFFF_FFFFL;
    long straight = section.getInt(STRAIGHT);
    FileCheck.range("the count of links", links, 0, Limits.MAX_LINKS);
    FileCheck.range("the length of a step", straight, 1, Cost.STRAIGHT);
    long longest = Math.min(2 * straight, Cost.longestStep(cells, links));
    FileCheck.range("the length of a diagonal", section.getInt(DIAGONAL), straight, longest);
    FileCheck.range("the least cost", section.getInt(LEAST_WEIGHT), 1, Limits.MAX_CELL_COST);
    long length = WORDS + (agentSize > 1 ? 8L : 4L) * cells + Links.BYTES * (2L * links + steps);
    FileCheck.range("the length of section terrain", section.limit(), length, length);
  }

  /** The directions of the legal steps from an open cell. */
  public int moves(int point) {
    return grid.moves(Point.x(point), Point.y(point)) & ~bars(point);
  }

  /** The directions in which lie the cells that have a legal step to an open cell. */
  public int movesInto(int point) {
    int moves = grid.moves(Point.x(point), Point.y(point));
    for (int rest = hasBars ? moves : 0; rest != 0; rest &= rest - 1) {
      int direction = Direction.first(rest);
      if (Direction.isIn(bars(Point.moved(point, direction, 1)), Direction.opposite(direction))) {
        moves -= 1 << direction;
      }
    }
    return moves;
  }

  /** The directions in which thin walls and one-way sides bar a step from a cell. */
  public int bars(int point) {
    return hasBars ? word(point) >>> BARS_SHIFT : 0;
  }

  /** Whether a cell's word has a flag, such as {@link #LINK_LEAVES}. */
  public boolean has(int flag, int point) {
    return (word(point) & flag) != 0;
  }

  public int weight(int point) {
    return word(point) & WEIGHT;
  }

  /** What any cell costs as the user counts it: infinity if it is blocked or off the map. */
  public double costOfCell(int x, int y) {
    return grid.contains(x, y) && grid.isOpen(x, y)
        ? (double) weight(Point.of(x, y)) / unit()
        : Double.POSITIVE_INFINITY;
  }

  /** The weight of a cell that costs 1. */
  public int unit() {
    return isPlain ? 1 : Limits.UNIT_COST;
  }

  /** No open cell weighs less. */
  public int leastWeight() {
    return leastWeight;
  }

  public long length(int direction) {
    return straight + (direction & 1) * (diagonal - straight);
  }

  /** The cost of the step in a direction that enters a cell. */
  public long stepCost(int entered, int direction) {
    return weight(entered) * length(direction);
  }

  /** No walk that takes no link and gets so far across and down costs less. */
  public long walkBound(int across, int down) {
    return leastWeight * ((across + down) * straight - Math.min(across, down) * diagonalSaving);
  }

  public long walkBetween(int from, int to) {
    return walkBound(Math.abs(Point.x(from) - Point.x(to)), Math.abs(Point.y(from) - Point.y(to)));
  }

  /** No path from anywhere that takes a link and ends at this goal costs less. */
  public long linkBound(int goal) {
    long least = Cost.INFINITE;
    for (int link = 0; link < linksOut.count; link++) {
      long onward = walkBetween(linksOut.far(link), goal);
      least = Math.min(least, linksOut.weight(link) * straight + onward);
    }
    return least;
  }

  /** No path between two cells costs less. It takes a look at every link. */
  public long bound(int from, int to) {
    return Math.min(walkBetween(from, to), linkBound(to));
  }

  /** What a path of straight and diagonal runs and links costs, or {@link #BARRED}. */
  public long price(PointList path) {
    long price = path.size() > 0 && grid.isOpen(path.get(0)) ? 0 : BARRED;
    for (int index = 1; index < path.size() && price < BARRED; index++) {
      int from = path.get(index - 1);
      int to = path.get(index);
      price += path.endsLink(index) ? linkPrice(from, to) : runPrice(from, to);
    }
    return Math.min(price, BARRED);
  }

  /** What the link from an open cell to another costs, or {@link #BARRED}. */
  public long linkPrice(int from, int to) {
    for (int link = linksOut.first(from); linksOut.isAt(link, from); link++) {
      if (linksOut.far(link) == to && grid.isOpen(to)) {
        return linksOut.weight(link) * straight;
      }
    }
    return BARRED;
  }

  /** What the steps from an open cell to another on one of its lines cost, or {@link #BARRED}. */
  public long runPrice(int from, int to) {
    if (!grid.isWalkable(from, to)) {
      return BARRED;
    }
    int direction = Point.direction(from, to);
    int steps = Point.stepsBetween(from, to);
    long weights = words == null ? (long) steps * unit() : 0;
    for (int point = from; words != null && steps > 0; steps--) {
      if (Direction.isIn(bars(point), direction)) {
        return BARRED;
      }
      point = Point.moved(point, direction, 1);
      weights += weight(point);
    }
    return weights * length(direction);
  }

  /** How many steps east or west lead from an open cell, each of which can be taken back. */
  public int twoWaySteps(int x, int y, int direction) {
    int clear = grid.clearance(x, y, direction);
    int steps = hasBars ? 0 : clear;
    while (steps < clear && isTwoWay(Point.moved(Point.of(x, y), direction, steps), direction)) {
      steps++;
    }
    return steps;
  }

  /** Whether a step between two cells of the map is barred in neither direction. */
  public boolean isTwoWay(int point, int direction) {
    return !Direction.isIn(bars(point), direction)
        && !Direction.isIn(bars(Point.moved(point, direction, 1)), Direction.opposite(direction));
  }

  /** A cost as the user counts it. */
  public double toDouble(long cost) {
    return Cost.toDouble(cost, costOfOne());
  }

  /** What a straight step into a cell of cost 1 costs, or 0 on a plain map. */
  public long costOfOne() {
    return isPlain ? 0 : Limits.UNIT_COST * straight;
  }

  /** A cost from a plain terrain, in this one's units. */
  public long fromPlain(long cost) {
    return isPlain || cost < 0 || cost >= Cost.INFINITE
        ? cost
        : unit() * (Cost.straightSteps(cost) * straight + Cost.diagonalSteps(cost) * diagonal);
  }

  /** For a terrain that takes costs. The first change copies the words, so a file's stay. */
  public void setWeight(int point, int weight) {
    int word = word(point);
    if ((word & WEIGHT) != weight) {
      ownWords();
      words.putInt(4 * grid.cellNumber(point), (word & ~WEIGHT) | weight);
    }
    if (weight < leastWeight && grid.isOpen(point)) {
      leastWeight = weight;
    }
  }

  /** If not, every cell has the weight {@link #unit}. */
  public boolean hasWeights() {
    return words != null;
  }

  /** Whether a weight has ever been changed. */
  public boolean ownsWeights() {
    return ownsWords;
  }

  /** For when the open cells are again among those of another terrain, and weigh no less. */
  public void resetLeastWeight(Terrain other) {
    leastWeight = other.leastWeight;
  }

  /** Takes the weights of another copy of the same terrain. */
  public void copyWeights(Terrain other) {
    if (ownsWords || other.ownsWords) {
      ownWords();
      fillWords(other.words);
    }
    resetLeastWeight(other);
  }

  private void ownWords() {
    if (!ownsWords) {
      ByteBuffer shared = words;
      words = Header.allocate(wordBytes());
      ownsWords = true;
      fillWords(shared);
    }
  }

  private void fillWords(ByteBuffer source) {
    if (source != null) {
      Header.copy(source, words);
    }
    for (int at = 0; source == null && at < words.limit(); at += 4) {
      words.putInt(at, unit());
    }
  }

  private int word(int point) {
    return words == null ? unit() : words.getInt(4 * grid.cellNumber(point));
  }

  private int wordBytes() {
    return 4 * grid.width * grid.height;
  }
}
