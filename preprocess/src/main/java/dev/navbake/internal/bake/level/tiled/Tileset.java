package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a tileset says about its tiles, each known by its local id. */
final class Tileset {
  private final Node node;
  private final Map<String, Node> tiles = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> properties = new LinkedHashMap<>();

  Tileset(Node node) {
    this.node = node;
    for (Node tile : node.children("tile", "tiles")) {
      if (tile.has("id")) {
        tiles.put(tile.text("id", ""), tile);
      } else {
        // JSON before 1.2 keys tiles, and apart from them their properties, by id.
        tile.children().forEach(keyed -> tiles.put(keyed.tag(), keyed));
      }
    }
    tiles.forEach((id, tile) -> properties.put(id, Properties.of(tile)));
    for (Node all : node.children("tileproperties")) {
      for (Node keyed : all.children()) {
        Properties.collectKeyed(
            keyed, "", properties.computeIfAbsent(keyed.tag(), id -> new LinkedHashMap<>()));
      }
    }
  }

  Map<String, String> properties(int id) {
    return properties.getOrDefault(Integer.toString(id), Map.of());
  }

  String className(int id) {
    return tile(id).map(tile -> tile.text("type", tile.text("class", ""))).orElse("");
  }

  /** Whether some tile, used or not, answers to this property or shapes rule. */
  boolean defines(Rule rule) {
    return rule.kind() == Rule.Kind.SHAPES
        ? tiles.values().stream().anyMatch(tile -> !collisionObjects(tile).isEmpty())
        : properties.values().stream().anyMatch(rule::accepts);
  }

  double width(int id) throws InputException {
    return size(id, "width");
  }

  double height(int id) throws InputException {
    return size(id, "height");
  }

  /** How far the images are drawn from their place, along the axis "x" or "y". */
  double offset(String axis) throws InputException {
    Optional<Node> offset = node.child("tileoffset");
    return offset.isPresent() ? offset.get().number(axis, 0) : 0;
  }

  String objectAlignment() {
    return node.text("objectalignment", "unspecified");
  }

  /** A tile's collision shapes, flipped as the gid says, with its image as the unit square. */
  List<Outline> shapes(int id, int gid) throws InputException {
    List<Outline> shapes = new ArrayList<>();
    for (Node object : tile(id).map(Tileset::collisionObjects).orElse(List.of())) {
      Projection grid = collisionGrid();
      Affine toUnit =
          Affine.IDENTITY
              .thenMove(-grid.cellLeft(), grid.isometric() ? height(id) - grid.tileHeight() : 0)
              .then(Affine.scale(1 / width(id), 1 / height(id)))
              .then(Gid.flips(gid));
      shapes.add(new Figure(object, object).onScreen(grid).moved(toUnit));
    }
    return shapes;
  }

  /** Places the unit square of a tile's image on the screen, for cell (0, 0) of a tile layer. */
  Affine imageInCell(int id, int gid, Projection map) throws InputException {
    double scaleX = 1;
    double scaleY = 1;
    double margin = 0;
    double lift = 0;
    if (node.text("tilerendersize", "tile").equals("grid")) {
      scaleX = map.tileWidth() / width(id);
      scaleY = map.tileHeight() / height(id);
      if (node.text("fillmode", "stretch").equals("preserve-aspect-fit")) {
        scaleX = Math.min(scaleX, scaleY);
        scaleY = scaleX;
        margin = (map.tileWidth() - width(id) * scaleX) / 2;
        lift = (map.tileHeight() - height(id) * scaleY) / 2;
      }
    }
    double across = Gid.isTransposed(gid) ? height(id) * scaleY : width(id) * scaleX;
    double down = Gid.isTransposed(gid) ? width(id) * scaleX : height(id) * scaleY;
    // An image stands on the bottom left of its cell, whatever its size.
    return Affine.scale(across, down)
        .thenMove(
            map.cellLeft() + margin + offset("x") * scaleX,
            map.tileHeight() - down - lift + offset("y") * scaleY);
  }

  private Projection collisionGrid() throws InputException {
    Optional<Node> grid =
        node.child("grid").filter(found -> found.text("orientation", "").equals("isometric"));
    return grid.isPresent()
        ? new Projection(true, grid.get().positive("width"), grid.get().positive("height"))
        : new Projection(false, 1, 1);
  }

  /** A tile of an image collection has a size of its own. */
  private double size(int id, String side) throws InputException {
    Optional<Node> tile = tile(id);
    if (tile.isPresent()) {
      Node image = tile.get().child("image").orElse(tile.get());
      if (tile.get().has(side)) {
        return tile.get().positive(side);
      } else if (image.has(side) || image.has("image" + side)) {
        return image.positive(image.has(side) ? side : "image" + side);
      }
    }
    return node.positive("tile" + side);
  }

  private Optional<Node> tile(int id) {
    return Optional.ofNullable(tiles.get(Integer.toString(id)));
  }

  private static List<Node> collisionObjects(Node tile) {
    return tile.child("objectgroup")
        .map(group -> group.children("object", "objects"))
        .orElse(List.of());
  }
}
