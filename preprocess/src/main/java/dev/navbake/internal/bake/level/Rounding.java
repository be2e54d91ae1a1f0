package dev.navbake.internal.bake.level;

import java.math.BigDecimal;

/**
 * Infers how a scenario file rounded its lengths. One length cannot tell, since trailing zeros may
 * be dropped: "1060" beside "1005.74" stands for 1060.00.
 */
final class Rounding {
  private static final int USUAL_DIGITS = 6;

  /** Published lengths were summed with a shortened square root of two. */
  private static final double RELATIVE_ERROR = 1e-9;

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
    return Math.pow(10, -decimals) / 2 + length * RELATIVE_ERROR;
  }
}
