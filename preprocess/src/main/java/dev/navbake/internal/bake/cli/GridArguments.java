package dev.navbake.internal.bake.cli;

import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.option.Amount;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say which grids a level file has, whatever the rules. */
final class GridArguments {
  @Option(
      names = "--cell-size",
      paramLabel = "PIXELS",
      converter = Pixels.class,
      description = "Make cells this many pixels wide. Default: the level's tiles.")
  private double cellSize;

  @Option(
      names = "--world",
      description = "Make one grid of a Tiled .world, or of the levels of an LDtk world.")
  private boolean world;

  @Option(
      names = "--level",
      paramLabel = "NAME",
      description = "Only this level of an LDtk project, or with --world this world.")
  private String level;

  boolean isAnyGiven() {
    return cellSize != 0 || world || level != null;
  }

  double cellSize() {
    return cellSize;
  }

  boolean world() {
    return world;
  }

  String level() {
    return level;
  }

  /** Takes a size over 0. */
  static final class Pixels implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double pixels = Amount.number(text);
      if (pixels > 0 && Double.isFinite(pixels)) {
        return pixels;
      }
      throw new TypeConversionException(Text.quote(text) + " is no number of pixels over 0");
    }
  }
}
