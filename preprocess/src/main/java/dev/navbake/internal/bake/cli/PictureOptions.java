package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.render.Picture;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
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

  /** The engines whose data is to be drawn. */
  Set<Engine> enginesToBake() {
    Set<Engine> engines = EnumSet.noneOf(Engine.class);
    if (arcs) {
      engines.add(Engine.BLJPS5);
    }
    if (boxes != null) {
      engines.add(Engine.JPS_PLUS_BB_PLUS);
    }
    return engines;
  }

  /** {@code route} is null for a picture with no path. */
  Picture draw(MapFile file, RouteOptions edits, Route route) throws IOException {
    NavMap map = file.map();
    if (scale != null && scale < 1) {
      throw new InputException("--scale is " + scale + "; give 1 or more");
    }
    int pixels = scale == null ? Picture.defaultScale(map.width(), map.height()) : scale;
    Picture picture;
    try {
      picture =
          new Picture(file.path().toString(), file.sections(), file.surface(), pixels, regions);
      drawBaked(picture, file, route);
    } catch (IndexOutOfBoundsException | IllegalStateException e) {
      throw NavFiles.falseData(file.path(), e);
    }
    picture.drawEdits(edits.closed(), edits.opened());
    if (route != null) {
      picture.drawPath(route.query(), route.answer());
    }
    return picture;
  }

  private void drawBaked(Picture picture, MapFile file, Route route) throws InputException {
    if (expanded) {
      picture.drawExpanded(route.engine(), route.searched());
    }
    picture.drawFixtures(file.map().doors());
    if (arcs) {
      picture.drawArcs();
    }
    if (jumpPoints) {
      picture.drawJumpPoints();
    }
    if (boxes != null) {
      file.requireOnMap(boxes, "the jump point");
      picture.drawBoxes(boxes);
    }
  }
}
