package dev.navbake.internal.bake.level.image;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Tally;
import dev.navbake.internal.bake.level.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An image with one pixel for each cell. */
public final class ImageLevel implements Source {
  private static final int RGB = 0xFFFFFF;

  /** A channel is 128 or more exactly when its top bit is set. */
  private static final int BRIGHT_BITS = 0x808080;

  private final Pixels pixels;

  private ImageLevel(Pixels pixels) {
    this.pixels = pixels;
  }

  public static Source read(Path file, double cellSize) throws InputException {
    return new ImageLevel(Pixels.read(file, cellSize));
  }

  @Override
  public String format() {
    return "image";
  }

  @Override
  public Geometry geometry(List<Rule> rules) {
    return pixels.geometry();
  }

  @Override
  public boolean ignores(Rule rule) {
    return rule.kind() != Rule.Kind.COLOR;
  }

  @Override
  public Optional<Grid> withoutRules() {
    return Optional.of(
        Grid.of(
            pixels.width(),
            pixels.height(),
            (x, y) -> {
              int argb = pixels.argb(x, y);
              return shows(argb) && (argb & BRIGHT_BITS) != 0;
            }));
  }

  @Override
  public boolean pick(Rule rule, Painter painter) throws InputException {
    int color = Integer.parseInt(rule.values().iterator().next(), 16);
    return painter.pixels(
        pixels.width(),
        pixels.height(),
        (x, y) -> {
          int argb = pixels.argb(x, y);
          return shows(argb) && (argb & RGB) == color;
        });
  }

  @Override
  public List<String> suggestions() {
    Tally tally = new Tally();
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        int argb = pixels.argb(x, y);
        if (shows(argb)) {
          tally.add(argb & RGB);
        }
      }
    }
    return tally.commonest().stream()
        .map(color -> String.format(Locale.ROOT, "color:%06x", color))
        .toList();
  }

  /** A pixel under half opaque is transparent, and the colour that it hides does not count. */
  private static boolean shows(int argb) {
    return (argb >>> 24) >= 128;
  }
}
