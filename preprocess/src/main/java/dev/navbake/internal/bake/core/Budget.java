package dev.navbake.internal.bake.core;

import java.util.function.LongConsumer;

/**
 * How much an attempt may cost before it is given up. Work is counted in steps of inner loops, of a
 * nanosecond or two each, and never by the clock, so every machine gives up on the same maps.
 *
 * @param forecasts is told how much work an attempt that goes on is likely to be
 */
public record Budget(long bytes, long work, LongConsumer forecasts) {
  public void checkBytes(long needed) {
    if (needed > bytes) {
      throw TooCostlyException.pastSizeBudget();
    }
  }

  /** Takes the work so far. */
  public void checkWork(long needed) {
    if (needed > work) {
      throw TooCostlyException.pastWorkBudget();
    }
  }

  /** Like {@link #checkWork}, for a forecast of the whole. Call it from the baking thread. */
  public void foresee(long needed) {
    checkWork(needed);
    forecasts.accept(needed);
  }
}
