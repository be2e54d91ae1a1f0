package dev.navbake.internal.bake.level.shape;

/** Receives runs of cells. */
@FunctionalInterface
public interface Spans {
  /** The cells of row {@code y} from {@code fromX} up to but not including {@code toX}. */
  void add(int y, int fromX, int toX);
}
