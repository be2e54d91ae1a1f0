package dev.navbake.internal.bake.tools.check;

/**
 * The exact cost of a path. The root of 2 is irrational, so two paths are equally long only if both
 * counts are equal.
 */
public record Steps(int straight, int diagonal) {
  public double length() {
    return straight + diagonal * Math.sqrt(2);
  }

  @Override
  public String toString() {
    return straight + " straight and " + diagonal + " diagonal steps";
  }
}
