package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An object of a map. It takes what it lacks from its template, and then from its tile. */
final class MapObject extends Placed {
  private final Figure figure;
  private final int gid;
  private final Contents map;

  /** Those that the gid refers to: the template's, if the gid is the template's. */
  private final Tilesets tilesets;

  MapObject(Node node, Layer layer, Contents map, ExternalFiles files) throws InputException {
    super(layer, files.project());
    this.map = map;
    figure = Figure.of(node, files);
    boolean hasOwnGid = node.whole("gid", 0) != 0 || !figure.hasTemplate();
    gid = (int) (hasOwnGid ? node : figure.template()).whole("gid", 0);
    tilesets = hasOwnGid ? map.tilesets() : new Tilesets(files.template(node), files);
  }

  @Override
  public String describe() {
    Node node = figure.own();
    return "object "
        + (node.text("id", "").matches("[0-9]{1,10}") ? node.text("id", "") + " " : "")
        + (name().isEmpty() ? "" : Text.quote(name()) + " ")
        + "on layer "
        + Text.quote(layer.name());
  }

  @Override
  public boolean isObject() {
    return true;
  }

  @Override
  public String name() {
    return figure.name();
  }

  /** The gid in the map's numbering, without flips. */
  @Override
  public int number() throws InputException {
    int number =
        !isTile() || tilesets.equals(map.tilesets())
            ? Gid.number(gid)
            : tilesets.numberIn(map.tilesets(), gid);
    return number == 0 ? NO_NUMBER : number;
  }

  /** An item is an id. Before Tiled had references, games wrote the object's name. */
  @Override
  public List<Target> targets(String field) throws InputException {
    List<Target> targets = new ArrayList<>();
    for (String item : properties().getOrDefault(field, Value.of("")).items()) {
      if (!item.isBlank() && !Value.canonical(item).equals("0")) {
        Optional<MapObject> object = map.objectCalled(item);
        targets.add(new ToObject(object.isPresent() ? object.get() : item, false));
      }
    }
    return targets;
  }

  String id() {
    return figure.own().text("id", "");
  }

  @Override
  String className() throws InputException {
    return figure.className().isEmpty() && isTile()
        ? tilesets.tile(gid).className()
        : figure.className();
  }

  @Override
  Map<String, Value> ownProperties() throws InputException {
    String alsoAs = figure.className().isEmpty() ? "tile" : "object";
    Map<String, Value> properties =
        new LinkedHashMap<>(project.defaults(className(), "object", alsoAs));
    if (isTile()) {
      properties.putAll(tilesets.tile(gid).properties());
    }
    properties.putAll(figure.properties(project));
    return properties;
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
      if (figure.size("width") == 0 || figure.size("height") == 0) {
        throw e;
      }
      warnings.add(
          "tile objects were given the default alignment, for want of their tileset ("
              + e.getMessage()
              + ")");
    }
    return projection.footprint(image(tile, projection)).moved(figure.placement(projection));
  }

  @Override
  Map<Thing, Outline> shapes(Rule rule, Projection projection) throws InputException {
    if (!isTile()) {
      return Map.of();
    }
    Tilesets.Tile tile = tilesets.tile(gid);
    return shapes(
        rule,
        tile,
        gid,
        () -> Affine.onto(image(tile, projection)).then(figure.placement(projection)));
  }

  private boolean isTile() {
    return Gid.number(gid) != 0;
  }

  /** Where the image is about the object's origin, before it is turned. The tile may be null. */
  private Box image(Tilesets.Tile tile, Projection projection) throws InputException {
    // Old tile objects have no size, and take their tile's.
    double width =
        figure.size("width") != 0 ? figure.size("width") : tile.tileset().width(tile.id());
    double height =
        figure.size("height") != 0 ? figure.size("height") : tile.tileset().height(tile.id());
    String alignment = tile == null ? "unspecified" : tile.tileset().objectAlignment();
    if (alignment.equals("unspecified")) {
      alignment = projection.isometric() ? "bottom" : "bottomleft";
    }
    Box image =
        tile == null
            ? Box.of(0, 0, width, height)
            : tile.tileset().imageInBox(tile.id(), gid, width, height);
    return image.moved(
        -width * anchor(alignment, "left", "right"), -height * anchor(alignment, "top", "bottom"));
  }

  /** How far along one side of the image the object's position lies, from 0 to 1. */
  private static double anchor(String alignment, String near, String far) {
    if (alignment.contains(near)) {
      return 0;
    }
    return alignment.contains(far) ? 1 : 0.5;
  }
}
