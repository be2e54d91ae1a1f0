package dev.navbake.internal.bake.level.scenario;

import java.math.BigDecimal;

/**
 * Infers how a scenario file rounded its lengths. One length cannot tell, since trailing zeros may
 * be dropped: "1060" beside "1005.74" stands for 1060.00.
 */
final class Rounding {
  private static final int USUAL_DIGITS = 6;

  /** Published lengths were summed with the square root of two cut to six decimals, or to nine. */
  private static final double SHORT_ROOT_ERROR = 5e-7;

  private static final double LONG_ROOT_ERROR = 1e-9;

  private int mostDecimals;
  private int mostDigits;

  void observe(BigDecimal length) {
    mostDecimals = Math.max(mostDecimals, length.scale());
    mostDigits = Math.max(mostDigits, length.precision());
  }

  /** Half a unit of the last place kept, be that a fixed decimal or a significant digit. */
  double tolerance(double length) {
    double wholeDigits = Math.floor(Math.log10(Math.max(length, 1))) + 1;
    double decimals =
        mostDecimals == 0
            ? Math.max(mostDigits, USUAL_DIGITS) - wholeDigits
            : Math.min(mostDecimals, mostDigits - wholeDigits);
    double rootError = mostDecimals > USUAL_DIGITS ? LONG_ROOT_ERROR : SHORT_ROOT_ERROR;
    return Math.pow(10, -decimals) / 2 + length * rootError;
  }
}
