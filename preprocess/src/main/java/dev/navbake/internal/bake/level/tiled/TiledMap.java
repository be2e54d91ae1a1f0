package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Source;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** A Tiled map, in XML or JSON. */
public final class TiledMap implements Source {
  private final Projection projection;
  private final Bounds bounds;
  private final String format;
  private final List<Layer> layers;
  private final ExternalFiles files;
  private final Tilesets tilesets;
  private final Map<Node, MapObject> objects = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private TiledMap(Node map, References references) throws InputException {
    projection = Projection.of(map);
    bounds = Bounds.of(map);
    layers = Layer.allOf(map);
    files = new ExternalFiles(references);
    tilesets = new Tilesets(map, files);
    format =
        "Tiled map"
            + (projection.isometric() ? ", isometric" : "")
            + (map.flag("infinite")
                ? ", infinite, from tile " + bounds.left() + "," + bounds.top()
                : "");
  }

  public static Source read(Path file, References references) throws InputException {
    if (InputFiles.isLarge(file)) {
      Node root = readMap(file, Detail.ROOT);
      Bounds.of(root.flag("infinite") ? readMap(file, Detail.OUTLINE) : root);
    }
    return new TiledMap(readMap(file, Detail.ALL), references);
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
    return format;
  }

  @Override
  public Cells blank(List<Rule> rules) {
    return new Cells(bounds.width(), bounds.height());
  }

  @Override
  public Set<String> warnings() {
    return warnings;
  }

  @Override
  public boolean pick(Rule rule, Cells cells) throws InputException {
    boolean found = false;
    for (Layer layer : layers) {
      if (rule.kind() != Rule.Kind.LAYER || layer.isWithin(rule.name())) {
        Painter painter = new Painter(layer, projection, bounds, cells);
        paint(rule, layer, painter);
        found |= painter.foundAny() || (rule.kind() == Rule.Kind.LAYER && rule.values().isEmpty());
      }
    }
    boolean tilesetsMayDefine =
        rule.kind() == Rule.Kind.PROPERTY || rule.kind() == Rule.Kind.SHAPES;
    return found || (tilesetsMayDefine && tilesets.define(rule));
  }

  @Override
  public Set<String> suggestions() throws InputException {
    return TiledSuggestions.of(layers, tilesets, files);
  }

  private void paint(Rule rule, Layer layer, Painter painter) throws InputException {
    IntPredicate numbers = rule.numbers();
    switch (rule.kind()) {
      case LAYER, TILE -> {
        painter.paintTiles(gid -> cellIf(numbers.test(Gid.number(gid))));
        paintObjects(
            layer,
            painter,
            object ->
                rule.values().isEmpty()
                    || (object.tileNumber() != 0 && numbers.test(object.tileNumber())));
      }
      case PROPERTY -> {
        painter.paintTiles(gid -> cellIf(rule.accepts(tilesets.tile(gid).properties())));
        paintObjects(layer, painter, object -> rule.accepts(object.properties()));
      }
      case OBJECT ->
          paintObjects(
              layer,
              painter,
              object ->
                  object.name().equals(rule.name()) || object.className().equals(rule.name()));
      case SHAPES -> {
        painter.paintTiles(this::shapesInCell);
        for (Node node : layer.objects()) {
          object(node).shapes(projection).forEach(painter::paint);
        }
      }
      case COLOR -> {}
    }
  }

  private void paintObjects(Layer layer, Painter painter, ObjectTest test) throws InputException {
    for (Node node : layer.objects()) {
      MapObject object = object(node);
      if (test.accepts(object)) {
        painter.paint(object.outline(projection, warnings));
      }
    }
  }

  private MapObject object(Node node) throws InputException {
    if (!objects.containsKey(node)) {
      objects.put(node, new MapObject(node, tilesets, files));
    }
    return objects.get(node);
  }

  private List<Outline> cellIf(boolean wanted) {
    return wanted ? List.of(projection.cell()) : List.of();
  }

  private List<Outline> shapesInCell(int gid) throws InputException {
    Tilesets.Tile tile = tilesets.tile(gid);
    Affine toScreen = tile.tileset().imageInCell(tile.id(), gid, projection);
    return tile.tileset().shapes(tile.id(), gid).stream()
        .map(shape -> shape.moved(toScreen))
        .toList();
  }

  @FunctionalInterface
  private interface ObjectTest {
    boolean accepts(MapObject object) throws InputException;
  }
}
