package dev.navbake.internal.bake.level.image;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.paint.Cells;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.source.FixedLevel;
import dev.navbake.internal.bake.level.source.Source;
import java.nio.file.Path;
import java.util.List;

/**
 * A ROS occupancy map: YAML that names an image and says which greys are free. A cell is free if
 * the map server of nav2 gives it an occupancy of 0, so the arithmetic here is in floats, as it is
 * there.
 */
public final class RosMap {
  /** The grey in which map_saver writes space that was never seen. */
  private static final int UNKNOWN = Pixels.OPAQUE | Pixels.grey(205);

  private final String mode;
  private final boolean negate;
  private final float freeUpTo;
  private final float occupiedFrom;

  private RosMap(YamlSettings settings) throws InputException {
    mode = settings.choice("mode", "trinary", "scale", "raw");
    negate = settings.flag("negate");
    freeUpTo = mode.equals("raw") ? 0 : (float) settings.fraction("free_thresh");
    occupiedFrom =
        settings.has("occupied_thresh") ? (float) settings.fraction("occupied_thresh") : 1;
  }

  public static Source read(Path file, double cellSize, References references)
      throws InputException {
    YamlSettings settings = YamlSettings.read(file);
    String image = settings.text("image");
    RosMap map = new RosMap(settings);
    double resolution = settings.has("resolution") ? settings.positive("resolution") : 1;
    double[] pose = settings.has("origin") ? settings.numbers("origin", 3) : new double[3];
    Pixels pixels = Pixels.read(references.follow(file, image), cellSize);
    Grid grid = Grid.of(pixels.width(), pixels.height(), (x, y) -> map.isFree(pixels.argb(x, y)));
    // The pose is that of the image's bottom left corner, and y is upward however rows are counted.
    Affine toMetres =
        Affine.IDENTITY
            .thenMove(0, -pixels.height())
            .then(Affine.scale(resolution, -resolution))
            .thenRotate(StrictMath.toDegrees(pose[2]))
            .thenMove(pose[0], pose[1]);
    Geometry geometry = new Geometry(pixels.geometry().parts(), 1, 1, toMetres, toMetres);
    return new FixedLevel("ROS map", grid, geometry, map.warnings(pixels));
  }

  /** The image that the YAML names, whether it exists or not. */
  public static Path image(Path file) throws InputException {
    return References.resolve(file, YamlSettings.read(file).text("image"));
  }

  private boolean isFree(int argb) {
    int grey = luma(argb);
    if (mode.equals("raw")) {
      return grey == 0;
    } else if ((argb & Pixels.OPAQUE) != Pixels.OPAQUE) {
      return false;
    }
    float occupancy = negate ? grey / 255f : 1 - grey / 255f;
    // Between the thresholds, this mode rounds to a whole percentage.
    return occupancy <= freeUpTo
        || (mode.equals("scale")
            && occupancy < occupiedFrom
            && (occupancy - freeUpTo) / (occupiedFrom - freeUpTo) * 100 < 0.5f);
  }

  /** By the weights of Rec. 601, in 1024ths and rounded down, as GraphicsMagick has them. */
  private static int luma(int argb) {
    return (306 * ((argb >> 16) & 0xFF) + 601 * ((argb >> 8) & 0xFF) + 117 * (argb & 0xFF)) >> 10;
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
            + freeUpTo
            + "; set free_thresh to 0.196 to block it");
  }
}
