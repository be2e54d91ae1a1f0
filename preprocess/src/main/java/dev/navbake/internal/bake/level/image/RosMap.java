package dev.navbake.internal.bake.level.image;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.rule.FixedLevel;
import dev.navbake.internal.bake.level.rule.Source;
import java.nio.file.Path;
import java.util.List;

/** A ROS occupancy map: YAML that names an image and says which greys are free. */
public final class RosMap {
  /** The grey in which map_saver writes space that was never seen. */
  private static final int UNKNOWN = Pixels.OPAQUE | Pixels.grey(205);

  private final boolean raw;
  private final boolean negate;
  private final double freeBelow;
  private final double occupiedAbove;

  private RosMap(YamlSettings settings) throws InputException {
    raw = settings.choice("mode", "trinary", "scale", "raw").equals("raw");
    negate = List.of("1", "true").contains(settings.choice("negate", "0", "1", "false", "true"));
    freeBelow = raw ? 0 : settings.fraction("free_thresh");
    occupiedAbove = settings.has("occupied_thresh") ? settings.fraction("occupied_thresh") : 1;
  }

  public static Source read(Path file, References references) throws InputException {
    YamlSettings settings = YamlSettings.read(file);
    String image = settings.text("image");
    RosMap map = new RosMap(settings);
    Pixels pixels = Pixels.read(references.follow(file, image));
    Grid grid = Grid.of(pixels.width(), pixels.height(), (x, y) -> map.isFree(pixels.argb(x, y)));
    return new FixedLevel("ROS map", grid, map.warnings(pixels));
  }

  /** The image that the YAML names, whether it exists or not. */
  public static Path image(Path file) throws InputException {
    return References.resolve(file, YamlSettings.read(file).text("image"));
  }

  private boolean isFree(int argb) {
    if ((argb & Pixels.OPAQUE) != Pixels.OPAQUE) {
      return false;
    }
    double grey = (((argb >> 16) & 0xFF) + ((argb >> 8) & 0xFF) + (argb & 0xFF)) / 3.0;
    double occupancy = (negate ? grey : 255 - grey) / 255;
    return raw ? Math.round(grey) == 0 : occupancy < freeBelow && occupancy <= occupiedAbove;
  }

  private List<String> warnings(Pixels pixels) {
    Cells unknown = new Cells(pixels.width(), pixels.height());
    if (!isFree(UNKNOWN) || !unknown.pickWhere((x, y) -> pixels.argb(x, y) == UNKNOWN)) {
      return List.of();
    }
    return List.of(
        "grey 205 ("
            + unknown.count()
            + " cells) usually means unknown space, but is free, and so walkable, at free_thresh "
            + freeBelow
            + "; set free_thresh to 0.196 to block it");
  }
}
