package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One layer of one level. Each has its own grid size and offset. */
final class LdtkLayer {
  private final Node node;
  private final Node level;
  private final Definitions definitions;
  private final List<Entity> entities;
  private final String name;
  private final String type;
  private final double gridSize;
  private final double offsetX;
  private final double offsetY;

  LdtkLayer(Node node, Node level, Definitions definitions) throws InputException {
    this.node = node;
    this.level = level;
    this.definitions = definitions;
    name = node.text("__identifier");
    type = node.text("__type");
    gridSize = node.positive("__gridSize");
    offsetX = node.number("__pxTotalOffsetX", node.number("pxOffsetX", 0));
    offsetY = node.number("__pxTotalOffsetY", node.number("pxOffsetY", 0));
    entities =
        node.children("entityInstances").stream()
            .map(entity -> new Entity(entity, this, definitions))
            .toList();
    if (isIntGrid()) {
      Grid.checkSize(node.place(), node.whole("__cWid"), node.whole("__cHei"));
    }
  }

  String name() {
    return name;
  }

  String levelName() {
    return level.text("identifier", "");
  }

  String levelId() {
    return level.text("iid", "");
  }

  double gridSize() {
    return gridSize;
  }

  boolean holdsEntities() {
    return type.equals("Entities");
  }

  boolean isIntGrid() {
    return type.equals("IntGrid");
  }

  /** Whether the rule looks at this layer. It depends on the project alone, not on the level. */
  boolean isReadBy(Rule rule) throws InputException {
    return switch (rule.kind()) {
      case LAYER -> name.equals(rule.name());
      case TILE -> node.has("__tilesetDefUid");
      case OBJECT, LINK_ENDS -> holdsEntities();
      case CLASS ->
          holdsEntities() ? definitions.hasEntity(rule) : definitions.namesValue(name, rule);
      case PROPERTY, HAVING ->
          holdsEntities() || definitions.hasTileProperty(tileset(), rule.name());
      case SHAPES, COLOR -> false;
    };
  }

  /** Paints what a rule that reads this layer takes. */
  void pick(Rule rule, Painter painter) throws InputException {
    painter.beginLayer(offsetX, offsetY);
    if (holdsEntities()) {
      for (Entity entity : entities) {
        if (rule.accepts(entity)) {
          painter.shape(entity, Outline.of(entity.box()), 0, 0);
        }
      }
    } else if (isIntGrid() && (rule.kind() == Rule.Kind.LAYER || rule.kind() == Rule.Kind.CLASS)) {
      pickValues(rule, painter);
    } else {
      for (Node tile : node.children("gridTiles", "autoLayerTiles")) {
        Thing thing = tile((int) tile.whole("t", Thing.NO_NUMBER));
        if (rule.accepts(thing)) {
          painter.tile(thing, tile.item("px", 0), tile.item("px", 1), gridSize, gridSize);
        }
      }
    }
  }

  void suggest(Set<String> rules) throws InputException {
    rules.add("layer:" + name);
    if (isIntGrid()) {
      for (int value : Arrays.stream(values()).filter(value -> value != 0).distinct().toArray()) {
        rules.add("layer:" + name + "=" + value);
        definitions.valueNames(name, value).forEach(valueName -> rules.add("class:" + valueName));
      }
    }
    for (Entity entity : entities) {
      entity.classes().forEach(className -> rules.add("object:" + className));
      rules.addAll(Rule.forProperties(entity.properties()));
    }
    definitions
        .tileProperties(tileset())
        .values()
        .forEach(properties -> rules.addAll(Rule.forProperties(properties)));
  }

  private String tileset() {
    return node.text("__tilesetDefUid", "");
  }

  private Thing tile(int id) throws InputException {
    return new LayerValue(
        "tile",
        name,
        id,
        List.of(),
        definitions.tileProperties(tileset()).getOrDefault(id, Map.of()));
  }

  private void pickValues(Rule rule, Painter painter) throws InputException {
    int[] values = values();
    Map<Integer, Thing> taken = new HashMap<>();
    for (int value : Arrays.stream(values).distinct().toArray()) {
      Thing thing =
          new LayerValue("value", name, value, definitions.valueNames(name, value), Map.of());
      // An empty cell is taken only by its number.
      if (value == 0 ? rule.takes(0) : rule.accepts(thing)) {
        taken.put(value, thing);
      }
    }
    int columns = (int) node.whole("__cWid");
    for (int i = 0; i < values.length; i++) {
      if (taken.containsKey(values[i])) {
        int row = i / columns;
        painter.tile(
            taken.get(values[i]), (i % columns) * gridSize, row * gridSize, gridSize, gridSize);
      }
    }
  }

  /** The IntGrid, row by row, with 0 for an empty cell. */
  private int[] values() throws InputException {
    long columns = node.whole("__cWid");
    long rows = node.whole("__cHei");
    if (node.has("intGridCsv")) {
      int[] values = node.ints("intGridCsv");
      if (values.length != columns * rows) {
        throw node.damaged(
            "layer "
                + Text.quote(name)
                + " has "
                + values.length
                + " values, but needs "
                + columns
                + " x "
                + rows);
      }
      return values;
    }
    // Before 0.8 only filled cells are listed, with values from 0. LDtk adds 1 on loading them.
    int[] values = new int[(int) (columns * rows)];
    for (Node cell : node.children("intGrid")) {
      long index = cell.whole("coordId");
      if (index < 0 || index >= values.length) {
        throw cell.damaged("coordId " + index + " is outside layer " + Text.quote(name));
      }
      values[(int) index] = (int) cell.whole("v") + 1;
    }
    return values;
  }
}
