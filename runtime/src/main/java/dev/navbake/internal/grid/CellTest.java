package dev.navbake.internal.grid;

/** A yes or no for each cell. */
public interface CellTest {
  boolean test(int x, int y);
}
