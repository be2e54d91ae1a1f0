package dev.navbake.internal.bake.level.source;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import java.util.List;
import java.util.Optional;

/** A level whose format says which cells are blocked, so that no rule applies. */
public record FixedLevel(String format, Grid grid, Geometry geometry, List<String> warnings)
    implements Source {
  @Override
  public Geometry geometry(List<Rule> rules) {
    return geometry;
  }

  @Override
  public boolean pick(Rule rule, Painter painter) {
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
