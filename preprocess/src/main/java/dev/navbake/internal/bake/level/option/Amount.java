package dev.navbake.internal.bake.level.option;

import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.grid.Limits;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * The kinds of number that a file keeps as a whole count of parts. One that does not fit is an
 * {@link IllegalArgumentException} whose message begins with the owner: a rule, tile or object.
 */
public enum Amount {
  CELL_COST(Limits.UNIT_COST, 1, Limits.MAX_CELL_COST, "a cost", "0.01 to 1,000", "two"),
  LINK_COST(Limits.UNIT_COST, 1, Limits.MAX_LINK_COST, "a link's cost", "0.01 to 1,000,000", "two"),
  DIAGONAL(
      Limits.DIAGONAL_PARTS,
      Limits.DIAGONAL_PARTS,
      2 * Limits.DIAGONAL_PARTS,
      "a diagonal's length",
      "1 to 2",
      "four");

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");

  /** In parts. Binary fractions, as of a float 0.1, miss their decimal by less. */
  private static final double NOISE = 1e-3;

  private final int partsOfOne;
  private final int least;
  private final int most;
  private final String demand;

  Amount(int partsOfOne, int least, int most, String noun, String range, String decimals) {
    this.partsOfOne = partsOfOne;
    this.least = least;
    this.most = most;
    this.demand = noun + " must be a number from " + range + " with at most " + decimals;
  }

  /** The value of a decimal number; NaN for any other text. */
  public static double number(String text) {
    String bare = text.strip();
    return DECIMAL.matcher(bare).matches() ? Double.parseDouble(bare) : Double.NaN;
  }

  public boolean admits(double value) {
    double parts = Math.rint(value * partsOfOne);
    return parts >= least && parts <= most && Math.abs(value * partsOfOne - parts) <= NOISE;
  }

  public int parts(double value, String owner) {
    return parts(
        value,
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
            : String.valueOf(value),
        owner);
  }

  public int parts(String text, String owner) {
    return parts(number(text), text, owner);
  }

  /** The checked value of a number as the user wrote it. */
  public double parse(String text, String owner) {
    return (double) parts(text, owner) / partsOfOne;
  }

  private int parts(double value, String written, String owner) {
    if (!admits(value)) {
      throw new IllegalArgumentException(
          owner + ": " + demand + " decimals, not " + Text.quote(written));
    }
    return (int) Math.rint(value * partsOfOne);
  }
}
