package dev.navbake.internal.format;

/**
 * Which region each open cell is in. Two cells share one if steps that can be taken both ways join
 * them; one-way steps and links lead from region to region.
 */
public interface Regions {
  int NONE = 0;

  /** The region of a cell on the map, or {@link #NONE} if it is blocked. */
  int at(int point);

  /** No region has a higher number. */
  int count();

  /** Differs whenever a cell has opened, closed or changed its region. */
  int version();
}
