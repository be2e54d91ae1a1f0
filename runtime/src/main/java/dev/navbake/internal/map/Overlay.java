package dev.navbake.internal.map;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Box;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Lines;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import java.util.Arrays;

/**
 * A copy of a baked terrain that can be changed, and that knows how it differs. Its cells are the
 * places of the unit, with the agent size applied.
 */
public final class Overlay {
  /** One direction for each family of lines. */
  private static final int FAMILIES = 4;

  /** A block has 2 to this power cells a side. */
  private static final int BLOCK_SHIFT = 4;

  public final GridBits grid;

  /** The map with its weights in hundredths, whether or not they are all the same. */
  public final Terrain weighted;

  private final Terrain baked;
  private final Terrain bakedWeighted;

  /** Null if the baked map is not plain. */
  private final Terrain plain;

  /** How many places differ from the baked ones in being open, and in weight. */
  private int toggled;

  private int reweighted;

  /** How many places are open where they were not, or weigh less. A box holds them all. */
  private int eased;

  private int easedLeft;
  private int easedTop;
  private int easedRight;
  private int easedBottom;

  private final Lines lines;
  private final int[] firstLine;

  /** For each line, how many closed places can bar a run along it that the baked map allows. */
  private final int[] barsOfLine;

  /** For each block, by rows, the clock when a place of it last opened or closed. */
  private final long[] changedAt;

  private final int blocksAcross;
  private long clock;

  public Overlay(NavFile file) {
    baked = file.terrain;
    grid = file.grid.copy();
    bakedWeighted = baked.isPlain ? Terrain.of(file.grid, null, true) : baked;
    weighted = Terrain.of(grid, file.section(Section.TERRAIN), true);
    weighted.copyWeights(bakedWeighted);
    plain = baked.isPlain ? Terrain.of(grid, null, false) : null;
    lines = new Lines(file.width, file.height);
    firstLine = lines.firstLines((1 << FAMILIES) - 1);
    barsOfLine = new int[firstLine[FAMILIES] + 1];
    blocksAcross = (file.width >> BLOCK_SHIFT) + 1;
    changedAt = new long[blocksAcross * ((file.height >> BLOCK_SHIFT) + 1)];
  }

  /** The map as it now is: plain whenever it can be. */
  public Terrain terrain() {
    return plain != null && reweighted == 0 ? plain : weighted;
  }

  public boolean isAsBaked() {
    return (toggled | reweighted) == 0;
  }

  /** Whether some path may cost less than it did on the baked map. */
  public boolean isEased() {
    return eased > 0;
  }

  /** A cost on the baked map, in the units of {@link #terrain}. */
  public long fromBaked(long cost) {
    return baked.isPlain ? terrain().fromPlain(cost) : cost;
  }

  /**
   * No walk between a cell and the places that are eased costs less. The box is taken as one cell
   * larger, for a place that opens also frees the diagonals that pass beside it.
   */
  public long walkToEased(int point) {
    int x = Point.x(point);
    int y = Point.y(point);
    return terrain()
        .walkBound(
            Math.max(0, Math.max(easedLeft - x, x - easedRight) - 1),
            Math.max(0, Math.max(easedTop - y, y - easedBottom) - 1));
  }

  /** Whether the segment of a baked path that ends at an index still costs what it did. */
  public boolean keeps(PointList path, int index) {
    int from = path.get(index - 1);
    int to = path.get(index);
    if (path.endsLink(index)) {
      return grid.isOpen(to);
    }
    if (reweighted > 0) {
      return weighted.runPrice(from, to) == bakedWeighted.runPrice(from, to);
    }
    int family = Point.direction(from, to) % FAMILIES;
    int line = firstLine[family] + lines.lineOf(Point.x(from), Point.y(from), family);
    return barsOfLine[line] == 0 || grid.isWalkable(from, to);
  }

  /** Grows whenever a place opens or closes. */
  public long clock() {
    return clock;
  }

  /** Whether a place in a {@link Box} on the map, or near it, has opened or closed since a time. */
  public boolean hasChanged(long box, long since) {
    int min = Box.min(box);
    int max = Box.max(box);
    for (int y = Point.y(min) >> BLOCK_SHIFT;
        since != clock && y <= Point.y(max) >> BLOCK_SHIFT;
        y++) {
      for (int x = Point.x(min) >> BLOCK_SHIFT; x <= Point.x(max) >> BLOCK_SHIFT; x++) {
        if (changedAt[y * blocksAcross + x] > since) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether that was a change. */
  public boolean set(int point, boolean isOpen, int weight) {
    boolean wasOpen = grid.isOpen(point);
    int oldWeight = weighted.weight(point);
    if (wasOpen == isOpen && oldWeight == weight) {
      return false;
    }
    count(point, wasOpen, oldWeight, -1);
    if (wasOpen != isOpen) {
      toggle(Point.x(point), Point.y(point), isOpen);
    }
    weighted.setWeight(point, weight);
    count(point, isOpen, weight, 1);
    if (eased == 0) {
      weighted.resetLeastWeight(bakedWeighted);
    }
    return true;
  }

  /** Becomes like another overlay of the same map. */
  public void copy(Overlay other) {
    grid.copy(other.grid);
    weighted.copyWeights(other.weighted);
    System.arraycopy(other.barsOfLine, 0, barsOfLine, 0, barsOfLine.length);
    Arrays.fill(changedAt, ++clock);
    toggled = other.toggled;
    reweighted = other.reweighted;
    eased = other.eased;
    easedLeft = other.easedLeft;
    easedTop = other.easedTop;
    easedRight = other.easedRight;
    easedBottom = other.easedBottom;
  }

  private void toggle(int x, int y, boolean isOpen) {
    grid.set(x, y, isOpen);
    changedAt[(y >> BLOCK_SHIFT) * blocksAcross + (x >> BLOCK_SHIFT)] = ++clock;
    int change = baked.grid.isOpen(x, y) ? (isOpen ? -1 : 1) : 0;
    for (int family = 0; family < FAMILIES; family++) {
      int line = firstLine[family] + lines.lineOf(x, y, family);
      // A cell also bars the diagonals that pass beside it.
      int beside = Direction.isDiagonal(family) ? 1 : 0;
      for (int barred = line - beside; barred <= line + beside; barred++) {
        barsOfLine[barred] += change;
      }
    }
  }

  private void count(int point, boolean isOpen, int weight, int change) {
    boolean bakedOpen = baked.grid.isOpen(point);
    int bakedWeight = bakedWeighted.weight(point);
    toggled += isOpen != bakedOpen ? change : 0;
    reweighted += weight != bakedWeight ? change : 0;
    if (isOpen && (!bakedOpen || weight < bakedWeight)) {
      int x = Point.x(point);
      int y = Point.y(point);
      boolean isFirst = eased == 0;
      easedLeft = isFirst ? x : Math.min(easedLeft, x);
      easedTop = isFirst ? y : Math.min(easedTop, y);
      easedRight = isFirst ? x : Math.max(easedRight, x);
      easedBottom = isFirst ? y : Math.max(easedBottom, y);
      eased += change;
    }
  }
}
