package dev.navbake.internal.bake.level.rule;

import dev.navbake.internal.bake.core.Grid;
import java.util.List;
import java.util.Optional;

/** A level whose format says which cells are blocked, so that no rule applies. */
public record FixedLevel(String format, Grid grid, List<String> warnings) implements Source {
  @Override
  public Cells blank(List<Rule> rules) {
    return new Cells(grid.width(), grid.height());
  }

  @Override
  public boolean pick(Rule rule, Cells cells) {
    return false;
  }

  @Override
  public List<String> suggestions() {
    return List.of();
  }

  @Override
  public boolean ignores(Rule rule) {
    return true;
  }

  @Override
  public Optional<Grid> withoutRules() {
    return Optional.of(grid);
  }
}
