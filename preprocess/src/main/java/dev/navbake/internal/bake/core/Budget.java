package dev.navbake.internal.bake.core;

/**
 * How much an attempt may cost before it is given up. Work is counted in steps of inner loops, of
 * about a nanosecond each, and never by the clock, so every machine gives up on the same maps.
 */
public record Budget(long bytes, long work) {
  public static final Budget UNLIMITED = new Budget(Long.MAX_VALUE, Long.MAX_VALUE);

  /** The work that one core does in about a minute. */
  public static final long WORK_PER_MINUTE = 40_000_000_000L;

  public void checkBytes(long needed) {
    if (needed > bytes) {
      throw TooCostlyException.pastSizeBudget();
    }
  }

  public void checkWork(long needed) {
    if (needed > work) {
      throw TooCostlyException.pastWorkBudget();
    }
  }
}
