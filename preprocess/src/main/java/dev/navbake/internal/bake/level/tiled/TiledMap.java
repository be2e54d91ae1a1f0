package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.source.Source;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A Tiled map, in XML or JSON. */
public final class TiledMap implements Source {
  /** In tiles. An object that juts out less than this does not make an infinite map grow. */
  private static final double OVERHANG = 0.1;

  private final Node root;
  private final Projection projection;
  private final Contents contents;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** In tiles: the stated size, or on an infinite map the box around its chunks, if it has any. */
  private final Optional<Box> tiles;

  private TiledMap(Node root, References references) throws InputException {
    this.root = root;
    projection = Projection.of(root);
    if (!root.flag("infinite")) {
      Grid.checkSize(root.place(), root.whole("width"), root.whole("height"));
    }
    contents =
        new Contents(
            root, new ExternalFiles(references, new Project(root.file(), references, warnings)));
    tiles =
        root.flag("infinite")
            ? contents.layers().stream()
                .flatMap(layer -> layer.chunks().stream())
                .map(Chunk::box)
                .reduce(Box::with)
            : Optional.of(Box.of(0, 0, root.number("width"), root.number("height")));
  }

  /** With less than all detail, only the map's geometry may be asked for. */
  public static Source read(Path file, Detail detail, References references) throws InputException {
    if (detail == Detail.OUTLINE) {
      Node root = readMap(file, Detail.ROOT);
      return new TiledMap(root.flag("infinite") ? readMap(file, detail) : root, references);
    }
    return new TiledMap(readMap(file, detail), references);
  }

  /** Whether this is the root of a map. JSON before 1.0 has no type. */
  public static boolean isMap(Node root) {
    return root.tag().equals("map")
        || (root.has("orientation") && root.has("tilewidth"))
        || (root.text("type", "").equals("map")
            && (root.has("tilewidth") || root.has("tiledversion")));
  }

  private static Node readMap(Path file, Detail detail) throws InputException {
    Node root = Trees.read(file, detail);
    if (!isMap(root)) {
      String kind = root.text("type", root.tag());
      throw new InputException(
          file
              + (kind.equals("tileset") || kind.equals("template")
                  ? ": this is a Tiled " + kind + "; give a map that uses it"
                  : ": neither a Tiled map nor an LDtk project; give a file that one of them saved"));
    }
    return root;
  }

  @Override
  public String format() {
    String from =
        tiles.map(box -> ", from tile " + (long) box.left() + "," + (long) box.top()).orElse("");
    return "Tiled map"
        + (projection.isometric() ? ", isometric" : "")
        + (root.flag("infinite") ? ", infinite" + from : "");
  }

  @Override
  public Geometry geometry(List<Rule> rules) throws InputException {
    List<Box> boxes = new ArrayList<>(tiles.stream().toList());
    if (root.flag("infinite")) {
      for (Rule rule : rules) {
        addObjects(rule, boxes);
      }
      if (tiles.isEmpty()) {
        addObjects(null, boxes);
      }
    }
    Optional<Box> all = boxes.stream().reduce(Box::with);
    if (all.isEmpty()) {
      throw root.error(
          "the map is infinite and has no tiles, so it has no size; draw a tile layer, or untick Infinite in its properties");
    }
    return projection.geometry(all.get(), root.number("height", 0));
  }

  @Override
  public Set<String> warnings() {
    return warnings;
  }

  @Override
  public boolean pick(Rule rule, Painter painter) throws InputException {
    Affine toPlane = projection.screenToPlane();
    boolean found = false;
    for (Layer layer : layersFor(rule)) {
      painter.beginLayer(
          toPlane.x(layer.offsetX(), layer.offsetY()), toPlane.y(layer.offsetX(), layer.offsetY()));
      if (rule.kind() != Rule.Kind.OBJECT && rule.kind() != Rule.Kind.LINK_ENDS) {
        found |= paintTiles(rule, layer, painter);
      }
      for (MapObject object : contents.objects(layer)) {
        for (Map.Entry<Thing, Outline> shape : outlines(rule, object).entrySet()) {
          painter.shape(shape.getKey(), shape.getValue().moved(toPlane), 0, 0);
          found |= rule.kind() != Rule.Kind.LINK_ENDS;
        }
      }
      if (layer.isImage() && rule.kind() == Rule.Kind.LAYER && rule.values().isEmpty()) {
        painter.shape(() -> "the image layer " + Text.quote(layer.name()), Outline.POINT, 0, 0);
      }
    }
    return found || contents.define(rule);
  }

  @Override
  public Set<String> suggestions() throws InputException {
    return TiledSuggestions.of(contents, projection);
  }

  /** Other layers are left unread, so that the files that they need may be missing. */
  private List<Layer> layersFor(Rule rule) {
    Rule selector = rule != null && rule.filter() != null ? rule.filter() : rule;
    boolean isByLayer = selector != null && selector.kind() == Rule.Kind.LAYER;
    return contents.layers().stream()
        .filter(layer -> !isByLayer || layer.isWithin(selector.name()))
        .toList();
  }

  /** What a rule takes of an object, on the screen. A null rule takes any object. */
  private Map<Thing, Outline> outlines(Rule rule, MapObject object) throws InputException {
    if (rule != null && rule.kind() == Rule.Kind.SHAPES) {
      return object.shapes(rule, projection);
    }
    return rule == null || rule.accepts(object)
        ? Map.of(object, object.outline(projection, warnings))
        : Map.of();
  }

  private boolean paintTiles(Rule rule, Layer layer, Painter painter) throws InputException {
    // A tile that is taken whole has no outline.
    Map<Integer, Map<Thing, Outline>> takenOfGid = new HashMap<>();
    double width = projection.tileWidth();
    double height = projection.planeTileHeight();
    for (Chunk chunk : layer.chunks()) {
      chunk.forEachTile(
          (column, row, gid) -> {
            Map<Thing, Outline> taken = takenOfGid.get(gid);
            if (taken == null) {
              taken = taken(rule, contents.tile(layer, gid));
              takenOfGid.put(gid, taken);
            }
            for (Map.Entry<Thing, Outline> part : taken.entrySet()) {
              if (part.getValue() == null) {
                painter.tile(part.getKey(), column * width, row * height, width, height);
              } else {
                painter.shape(part.getKey(), part.getValue(), column * width, row * height);
              }
            }
          });
    }
    return !takenOfGid.values().stream().allMatch(Map::isEmpty);
  }

  private Map<Thing, Outline> taken(Rule rule, LayerTile tile) throws InputException {
    if (rule.kind() != Rule.Kind.SHAPES) {
      return rule.accepts(tile) ? Collections.singletonMap(tile, null) : Map.of();
    }
    Map<Thing, Outline> shapes = tile.shapes(rule, projection);
    shapes.replaceAll((shape, outline) -> outline.moved(projection.screenToPlane()));
    return shapes;
  }

  /** Adds the whole tiles under the objects that a rule takes. */
  private void addObjects(Rule rule, List<Box> boxes) throws InputException {
    boolean isForLinks = rule != null && rule.kind() == Rule.Kind.LINK_ENDS;
    Set<Object> ends = isForLinks ? contents.linkEnds(rule.name()) : Set.of();
    for (Layer layer : layersFor(rule)) {
      Affine toTiles =
          Affine.IDENTITY
              .thenMove(layer.offsetX(), layer.offsetY())
              .then(projection.screenToTiles());
      for (MapObject object : contents.objects(layer)) {
        for (Outline outline : outlines(rule, object).values()) {
          Box box = outline.moved(toTiles).bounds();
          if (isForLinks ? ends.contains(object) : rule == null || !outline.isPoint()) {
            boxes.add(tilesUnder(box));
          }
        }
      }
    }
  }

  private static Box tilesUnder(Box box) {
    Box middle = Box.of(Math.floor(box.centreX()), Math.floor(box.centreY()), 1, 1);
    Box inner =
        new Box(
            Math.floor(box.left() + OVERHANG),
            Math.floor(box.top() + OVERHANG),
            Math.ceil(box.right() - OVERHANG),
            Math.ceil(box.bottom() - OVERHANG));
    // A line along a border has no tile under it, but a point has.
    return box.width() == 0 && box.height() == 0 ? middle : inner;
  }
}
