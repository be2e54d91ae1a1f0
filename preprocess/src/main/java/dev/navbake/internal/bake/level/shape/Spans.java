package dev.navbake.internal.bake.level.shape;

/** Receives runs of cells. */
@FunctionalInterface
public interface Spans {
  /** The cells of row {@code y} from {@code fromX} up to but not including {@code toX}. */
  void add(int y, int fromX, int toX);

  /** Receives single cells. */
  @FunctionalInterface
  interface Visitor {
    void visit(int x, int y);
  }

  static Spans byCell(Visitor visitor) {
    return (y, fromX, toX) -> {
      for (int x = fromX; x < toX; x++) {
        visitor.visit(x, y);
      }
    };
  }
}
