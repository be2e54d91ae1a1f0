package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An object of a map. It takes what it lacks from its template, and then from its tile. */
final class MapObject {
  private final Figure figure;
  private final int gid;
  private final Tilesets mapTilesets;

  /** Those that the gid refers to: the template's, if the gid is the template's. */
  private final Tilesets tilesets;

  MapObject(Node node, Tilesets mapTilesets, ExternalFiles files) throws InputException {
    Node template = node;
    Tilesets ofGid = mapTilesets;
    if (node.has("template")) {
      Node root = files.template(node);
      template = root.child("object").orElseThrow(() -> root.damaged("the template has no object"));
      ofGid = node.has("gid") ? mapTilesets : new Tilesets(root, files);
    }
    this.figure = new Figure(node, template);
    this.gid = (int) node.whole("gid", template.whole("gid", 0));
    this.mapTilesets = mapTilesets;
    this.tilesets = ofGid;
  }

  String name() {
    return figure.text("name");
  }

  String className() throws InputException {
    for (Node node : List.of(figure.own(), figure.template())) {
      // Tiled 1.9 alone wrote "class".
      String name = node.text("class", node.text("type", ""));
      if (!name.isEmpty()) {
        return name;
      }
    }
    if (!isTile()) {
      return "";
    }
    Tilesets.Tile tile = tilesets.tile(gid);
    return tile.tileset().className(tile.id());
  }

  Map<String, String> properties() throws InputException {
    Map<String, String> properties = new LinkedHashMap<>();
    if (isTile()) {
      properties.putAll(tilesets.tile(gid).properties());
    }
    properties.putAll(Properties.of(figure.template()));
    properties.putAll(Properties.of(figure.own()));
    return properties;
  }

  /** The gid in the map's numbering, without flips; 0 if this is no tile. */
  int tileNumber() throws InputException {
    return !isTile() || tilesets.equals(mapTilesets)
        ? Gid.number(gid)
        : tilesets.numberIn(mapTilesets, gid);
  }

  /** What the object covers on the screen, before its layer's offset. */
  Outline outline(Projection projection, Collection<String> warnings) throws InputException {
    if (!isTile()) {
      return figure.onScreen(projection);
    }
    Tilesets.Tile tile = null;
    try {
      tile = tilesets.tile(gid);
    } catch (InputException e) {
      if (figure.number("width") == 0 || figure.number("height") == 0) {
        throw e;
      }
      warnings.add(
          "tile objects were given the default alignment, for want of their tileset ("
              + e.getMessage()
              + ")");
    }
    return projection.footprint(width(tile), height(tile)).moved(imageToScreen(tile, projection));
  }

  /** The collision shapes of its tile, on the screen. */
  List<Outline> shapes(Projection projection) throws InputException {
    if (!isTile()) {
      return List.of();
    }
    Tilesets.Tile tile = tilesets.tile(gid);
    Affine toScreen = Affine.scale(width(tile), height(tile)).then(imageToScreen(tile, projection));
    return tile.tileset().shapes(tile.id(), gid).stream()
        .map(shape -> shape.moved(toScreen))
        .toList();
  }

  private boolean isTile() {
    return Gid.number(gid) != 0;
  }

  /** Old tile objects have no size, and take their tile's. */
  private double width(Tilesets.Tile tile) throws InputException {
    return figure.number("width") != 0 ? figure.number("width") : tile.tileset().width(tile.id());
  }

  private double height(Tilesets.Tile tile) throws InputException {
    return figure.number("height") != 0
        ? figure.number("height")
        : tile.tileset().height(tile.id());
  }

  /** Takes the image, with its top left at the origin, to its place. The tile may be null. */
  private Affine imageToScreen(Tilesets.Tile tile, Projection projection) throws InputException {
    String alignment = tile == null ? "unspecified" : tile.tileset().objectAlignment();
    if (alignment.equals("unspecified")) {
      alignment = projection.isometric() ? "bottom" : "bottomleft";
    }
    double left = -anchor(alignment, "left", "right");
    double top = -anchor(alignment, "top", "bottom");
    if (tile != null) {
      left += tile.tileset().offset("x") / tile.tileset().width(tile.id());
      top += tile.tileset().offset("y") / tile.tileset().height(tile.id());
    }
    return Affine.IDENTITY
        .thenMove(left * width(tile), top * height(tile))
        .then(figure.placement(projection));
  }

  /** How far along one side of the image the object's position lies, from 0 to 1. */
  private static double anchor(String alignment, String near, String far) {
    if (alignment.contains(near)) {
      return 0;
    }
    return alignment.contains(far) ? 1 : 0.5;
  }
}
