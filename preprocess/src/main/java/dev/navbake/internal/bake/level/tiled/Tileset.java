package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a tileset says about its tiles, each known by its local id. */
final class Tileset {
  private final Node node;
  private final ExternalFiles files;
  private final Map<String, Node> tiles = new LinkedHashMap<>();

  /** JSON before 1.2 keeps the properties of tiles apart from them. */
  private final Map<String, Node> keyedProperties = new LinkedHashMap<>();

  private final Map<String, Map<String, Value>> properties = new HashMap<>();

  Tileset(Node node, ExternalFiles files) {
    this.node = node;
    this.files = files;
    for (Node tile : node.children("tile", "tiles")) {
      if (tile.has("id")) {
        tiles.put(tile.text("id", ""), tile);
      } else {
        // JSON before 1.2 keys tiles by id.
        tile.children().forEach(keyed -> tiles.put(keyed.tag(), keyed));
      }
    }
    for (Node all : node.children("tileproperties")) {
      all.children().forEach(keyed -> keyedProperties.put(keyed.tag(), keyed));
    }
  }

  /** A tile's own properties, without those of its class. */
  Map<String, Value> properties(int id) throws InputException {
    return properties(Integer.toString(id));
  }

  String className(int id) {
    return tile(id).map(Figure::classOf).orElse("");
  }

  /** Whether some tile, used or not, answers to this rule for a property, a class or shapes. */
  boolean defines(Rule rule) throws InputException {
    for (String id :
        Stream.concat(tiles.keySet().stream(), keyedProperties.keySet().stream()).toList()) {
      Node tile = tiles.get(id);
      boolean answers =
          switch (rule.kind()) {
            case SHAPES -> tile != null && hasShape(tile, rule);
            case CLASS -> tile != null && Figure.classOf(tile).equals(rule.name());
            default -> rule.accepts(properties(id));
          };
      if (answers) {
        return true;
      }
    }
    return false;
  }

  double width(int id) throws InputException {
    return size(id, "width");
  }

  double height(int id) throws InputException {
    return size(id, "height");
  }

  String objectAlignment() {
    return node.text("objectalignment", "unspecified");
  }

  /** The objects that are a tile's collision shapes. */
  List<Figure> shapes(int id) throws InputException {
    return tile(id).isPresent() ? shapes(tile(id).get()) : List.of();
  }

  /** One of those, flipped as the gid says, with the tile's image as the unit square. */
  Outline outline(Figure shape, int id, int gid) throws InputException {
    Projection grid = collisionGrid();
    Affine toUnit =
        Affine.IDENTITY
            .thenMove(-grid.cellLeft(), grid.isometric() ? height(id) - grid.tileHeight() : 0)
            .then(Affine.scale(1 / width(id), 1 / height(id)))
            .then(Gid.flips(gid));
    return shape.onScreen(grid).moved(toUnit);
  }

  /** Where a tile's image is on the screen, for cell (0, 0) of a tile layer. */
  Box imageInCell(int id, int gid, Projection map) throws InputException {
    boolean fillsCell = node.text("tilerendersize", "tile").equals("grid");
    double width = fillsCell ? map.tileWidth() : width(id);
    double height = fillsCell ? map.tileHeight() : height(id);
    // An image stands on the bottom left of its cell, whatever its size.
    return imageInBox(id, gid, width, height).moved(map.cellLeft(), map.tileHeight() - height);
  }

  /** Where a tile's image is when it is drawn into a box of this size at the origin. */
  Box imageInBox(int id, int gid, double boxWidth, double boxHeight) throws InputException {
    double width = boxWidth;
    double height = boxHeight;
    if (node.text("fillmode", "stretch").equals("preserve-aspect-fit")) {
      double scale = Math.min(boxWidth / width(id), boxHeight / height(id));
      width = width(id) * scale;
      height = height(id) * scale;
    }
    double centreX = boxWidth / 2;
    double centreY = boxHeight / 2;
    Optional<Node> offset = node.child("tileoffset");
    if (offset.isPresent()) {
      centreX += offset.get().number("x", 0) * width / width(id);
      centreY += offset.get().number("y", 0) * height / height(id);
    }
    if (!Gid.isTransposed(gid)) {
      return Box.of(centreX - width / 2, centreY - height / 2, width, height);
    }
    // The turned box keeps its bottom left corner.
    double turn = (boxHeight - boxWidth) / 2;
    return Box.of(centreX + turn - height / 2, centreY + turn - width / 2, height, width);
  }

  private Map<String, Value> properties(String id) throws InputException {
    Map<String, Value> own = properties.get(id);
    if (own == null) {
      own = new LinkedHashMap<>();
      if (tiles.containsKey(id)) {
        // Before 1.1, the collision editor had properties too. Tiled gives them to the tile.
        for (Node group : tiles.get(id).children("objectgroup")) {
          own.putAll(Properties.of(group, files.project()));
        }
        own.putAll(Properties.of(tiles.get(id), files.project()));
      }
      if (keyedProperties.containsKey(id)) {
        own.putAll(Properties.ofKeyed(keyedProperties.get(id), files.project()));
      }
      properties.put(id, own);
    }
    return own;
  }

  private boolean hasShape(Node tile, Rule rule) throws InputException {
    for (Figure shape : shapes(tile)) {
      if (rule.accepts(new CollisionShape(shape, () -> "a tile", files.project()))) {
        return true;
      }
    }
    return false;
  }

  private List<Figure> shapes(Node tile) throws InputException {
    List<Figure> shapes = new ArrayList<>();
    for (Node group : tile.children("objectgroup")) {
      for (Node object : group.children("object", "objects")) {
        shapes.add(Figure.of(object, files));
      }
    }
    return shapes;
  }

  private Projection collisionGrid() throws InputException {
    Optional<Node> grid =
        node.child("grid").filter(found -> found.text("orientation", "").equals("isometric"));
    return grid.isPresent()
        ? new Projection(true, grid.get().positive("width"), grid.get().positive("height"))
        : new Projection(false, 1, 1);
  }

  /** A tile of an image collection has a size of its own, which only its image may know. */
  private double size(int id, String side) throws InputException {
    Node tile = tile(id).orElse(null);
    if (tile != null) {
      Node image = tile.child("image").orElse(tile);
      for (double stated :
          new double[] {
            tile.number(side, 0), image.number(side, 0), tile.number("image" + side, 0)
          }) {
        if (stated >= 1) {
          return stated;
        }
      }
      if (image.has("source") || image.has("image") || image.child("data").isPresent()) {
        Box size = files.imageSize(image);
        return side.equals("width") ? size.width() : size.height();
      }
    }
    return node.positive("tile" + side);
  }

  private Optional<Node> tile(int id) {
    return Optional.ofNullable(tiles.get(Integer.toString(id)));
  }
}
