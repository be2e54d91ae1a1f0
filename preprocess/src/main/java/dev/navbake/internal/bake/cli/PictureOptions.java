package dev.navbake.internal.bake.cli;

import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.render.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** What {@code render} and {@code path --png} draw beside the map and the path. */
final class PictureOptions {
  @Option(names = "--regions", description = "Draw each connected region in its own colour.")
  private boolean regions;

  @Option(names = "--jump-points", description = "Draw the cells that have a forced neighbour.")
  private boolean jumpPoints;

  @Option(names = "--arcs", description = "Draw the arcs of bljps5.")
  private boolean arcs;

  @Option(
      names = "--boxes",
      paramLabel = "X,Y",
      converter = CellArguments.class,
      description = "Draw the jps+bb+ bounding boxes of this jump point.")
  private Cell boxes;

  @Option(names = "--expanded", description = "Draw the nodes that the engine expanded.")
  private boolean expanded;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "Draw a cell N pixels wide (default: to suit the map).")
  private Integer scale;

  boolean isAnyGiven() {
    return regions || jumpPoints || arcs || boxes != null || expanded || scale != null;
  }

  boolean needsEnds() {
    return expanded;
  }

  /** {@code route} is null for a picture with no path. */
  Picture draw(NavMap map, Path file, List<Cell> closed, Route route) throws IOException {
    if (scale != null && scale < 1) {
      throw new InputException("--scale is " + scale + "; give 1 or more");
    }
    int pixels = scale == null ? Picture.defaultScale(map.width(), map.height()) : scale;
    Picture picture = new Picture(file.toString(), NavFiles.sections(file), pixels, regions);
    try {
      drawBaked(picture, map, file, route);
    } catch (IndexOutOfBoundsException e) {
      throw NavFiles.falseData(file, e);
    }
    picture.drawClosed(closed);
    if (route != null) {
      picture.drawPath(route.query(), route.answer().points());
    }
    return picture;
  }

  private void drawBaked(Picture picture, NavMap map, Path file, Route route)
      throws InputException {
    if (expanded) {
      picture.drawExpanded(route.engine(), route.searched());
    }
    if (arcs) {
      picture.drawArcs();
    }
    if (jumpPoints) {
      picture.drawJumpPoints();
    }
    if (boxes != null) {
      CellArguments.requireOnMap(boxes, "the jump point", map, file);
      picture.drawBoxes(boxes);
    }
  }
}
