package dev.navbake.internal.map;

import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Point;

/**
 * A copy of a baked terrain that can be changed, and that knows how it differs. Its cells are the
 * places of the unit, with the agent size applied.
 */
public final class Overlay {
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

  public Overlay(NavFile file) {
    baked = file.terrain;
    grid = file.grid.copy();
    bakedWeighted = baked.isPlain ? Terrain.of(file.grid, null, true) : baked;
    weighted = Terrain.of(grid, file.section(Section.TERRAIN), true);
    weighted.copyWeights(bakedWeighted);
    plain = baked.isPlain ? Terrain.of(grid, null, false) : null;
  }

  /** The map as it now is: plain whenever it can be. */
  public Terrain terrain() {
    return plain != null && reweighted == 0 ? plain : weighted;
  }

  public boolean isAsBaked() {
    return (toggled | reweighted) == 0;
  }

  public boolean hasBakedWeights() {
    return reweighted == 0;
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

  /** Returns whether that was a change. */
  public boolean set(int point, boolean isOpen, int weight) {
    boolean wasOpen = grid.isOpen(point);
    int oldWeight = weighted.weight(point);
    if (wasOpen == isOpen && oldWeight == weight) {
      return false;
    }
    count(point, wasOpen, oldWeight, -1);
    grid.set(Point.x(point), Point.y(point), isOpen);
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
    toggled = other.toggled;
    reweighted = other.reweighted;
    eased = other.eased;
    easedLeft = other.easedLeft;
    easedTop = other.easedTop;
    easedRight = other.easedRight;
    easedBottom = other.easedBottom;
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
