package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** One layer of one level. Each has its own grid size and offset. */
final class LdtkLayer {
  private final Node node;
  private final Definitions definitions;
  private final String name;
  private final String type;
  private final double gridSize;
  private final double offsetX;
  private final double offsetY;

  LdtkLayer(Node node, Definitions definitions) throws InputException {
    this.node = node;
    this.definitions = definitions;
    name = node.text("__identifier");
    type = node.text("__type");
    gridSize = node.positive("__gridSize");
    offsetX = node.number("__pxTotalOffsetX", node.number("pxOffsetX", 0));
    offsetY = node.number("__pxTotalOffsetY", node.number("pxOffsetY", 0));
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
      case OBJECT -> holdsEntities();
      case PROPERTY -> holdsEntities() || definitions.tileTags(node).containsKey(rule.name());
      case SHAPES, COLOR -> false;
    };
  }

  /** Adds the cells of a rule that reads this layer. */
  void pick(Rule rule, Cells cells) throws InputException {
    if (holdsEntities()) {
      for (Node entity : node.children("entityInstances")) {
        if (accepts(rule, entity)) {
          pickEntity(entity, cells);
        }
      }
    } else if (isIntGrid() && rule.kind() == Rule.Kind.LAYER) {
      pickValues(rule.values().isEmpty() ? value -> value != 0 : rule.numbers(), cells);
    } else if (rule.kind() == Rule.Kind.PROPERTY) {
      Set<Integer> tagged = definitions.tileTags(node).get(rule.name());
      pickTiles(tagged::contains, cells);
    } else {
      pickTiles(rule.numbers(), cells);
    }
  }

  void suggest(Set<String> rules) throws InputException {
    rules.add("layer:" + name);
    if (isIntGrid()) {
      Arrays.stream(values())
          .filter(value -> value != 0)
          .distinct()
          .sorted()
          .forEach(value -> rules.add("layer:" + name + "=" + value));
    }
    for (Node entity : node.children("entityInstances")) {
      rules.add("object:" + entity.text("__identifier"));
      entity.texts("__tags").forEach(tag -> rules.add("object:" + tag));
      rules.addAll(Rule.forProperties(fields(entity)));
    }
    definitions.tileTags(node).keySet().forEach(tag -> rules.add("property:" + tag));
  }

  private static boolean accepts(Rule rule, Node entity) throws InputException {
    return switch (rule.kind()) {
      case OBJECT ->
          entity.text("__identifier").equals(rule.name())
              || entity.texts("__tags").contains(rule.name());
      case PROPERTY -> rule.accepts(fields(entity));
      default -> rule.values().isEmpty();
    };
  }

  /** The fields that have one plain value. */
  private static Map<String, String> fields(Node entity) throws InputException {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Node field : entity.children("fieldInstances")) {
      if (field.text("__value", null) != null) {
        fields.put(field.text("__identifier"), field.text("__value"));
      }
    }
    return fields;
  }

  /** An entity's position is its pivot. Old files keep its size and pivot in the definition. */
  private void pickEntity(Node entity, Cells cells) throws InputException {
    Node sized = entity.has("width") ? entity : definitions.entity(entity);
    double width = sized.number("width");
    double height = sized.number("height");
    double pivotX =
        entity.has("__pivot")
            ? entity.item("__pivot", 0)
            : definitions.entity(entity).number("pivotX");
    double pivotY =
        entity.has("__pivot")
            ? entity.item("__pivot", 1)
            : definitions.entity(entity).number("pivotY");
    pickBox(
        entity.item("px", 0) - pivotX * width,
        entity.item("px", 1) - pivotY * height,
        width,
        height,
        cells);
  }

  private void pickTiles(IntPredicate wanted, Cells cells) throws InputException {
    for (Node tile : node.children("gridTiles", "autoLayerTiles")) {
      if (wanted.test((int) tile.whole("t", -1))) {
        pickBox(tile.item("px", 0), tile.item("px", 1), gridSize, gridSize, cells);
      }
    }
  }

  private void pickValues(IntPredicate wanted, Cells cells) throws InputException {
    int[] values = values();
    int columns = (int) node.whole("__cWid");
    for (int i = 0; i < values.length; i++) {
      if (wanted.test(values[i])) {
        int row = i / columns;
        pickBox((i % columns) * gridSize, row * gridSize, gridSize, gridSize, cells);
      }
    }
  }

  /** The IntGrid, row by row, with 0 for an empty cell. */
  private int[] values() throws InputException {
    long columns = node.whole("__cWid");
    long rows = node.whole("__cHei");
    Grid.checkSize(node.place(), columns, rows);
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

  /** Picks the cells that a box, in the layer's pixels, overlaps. */
  private void pickBox(double x, double y, double width, double height, Cells cells) {
    double scale = 1 / cells.pixelsPerCell();
    Outline.coverBox(
        (x + offsetX) * scale,
        (y + offsetY) * scale,
        width * scale,
        height * scale,
        cells.height(),
        cells::pick);
  }
}
