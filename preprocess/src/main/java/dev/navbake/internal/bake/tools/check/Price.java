package dev.navbake.internal.bake.tools.check;

/**
 * The exact cost of a path over a {@link Ground}, in hundredths.
 *
 * @param straight what its straight steps and links cost
 * @param diagonal the costs of the cells that it enters diagonally, before their length counts
 */
public record Price(long straight, long diagonal) {
  public static final Price FREE = new Price(0, 0);

  public Price plus(Price other) {
    return new Price(straight + other.straight, diagonal + other.diagonal);
  }
}
