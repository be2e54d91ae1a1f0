package dev.navbake.internal.bake.level.scenario;

import dev.navbake.internal.bake.core.Grid;
import java.util.List;

/** A dynamic scenario: a map that starts all open, and changes between its queries. */
public record Replay(int width, int height, List<Round> rounds) {
  /** Some edits, and then the queries on the map as they leave it. */
  public record Round(List<Stamp> stamps, List<Scenario> queries) {}

  /** What takes the edits. */
  @FunctionalInterface
  public interface Cells {
    void setOpen(int x, int y, boolean open);
  }

  /** A patch that is written with its top left at a cell. It lies within the map. */
  public record Stamp(Grid patch, int left, int top) {
    public void writeTo(Cells cells) {
      for (int y = 0; y < patch.height(); y++) {
        for (int x = 0; x < patch.width(); x++) {
          cells.setOpen(left + x, top + y, patch.isOpen(x, y));
        }
      }
    }
  }

  /** Makes any map of this size the one on which the scenario starts. */
  public void openAll(Cells cells) {
    new Stamp(Grid.of(width, height, (x, y) -> true), 0, 0).writeTo(cells);
  }

  public int queryCount() {
    return rounds.stream().mapToInt(round -> round.queries.size()).sum();
  }

  public int stampCount() {
    return rounds.stream().mapToInt(round -> round.stamps.size()).sum();
  }
}
