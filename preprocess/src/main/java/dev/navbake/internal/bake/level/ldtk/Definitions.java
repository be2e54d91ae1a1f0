package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** What a project defines for all its levels: layers, entities and tilesets. */
final class Definitions {
  /** A name and its value in a tile's custom data, which is free text, and often JSON. */
  private static final Pattern CUSTOM_PAIR =
      Pattern.compile("(?<![\\w.-])([A-Za-z_][\\w.-]*+)\"?[ \\t]*+[:=][ \\t]*+\"?([^\\s\",;{}]++)");

  private final Node root;
  private final Node defs;
  private final Map<String, Node> entityByUid = new HashMap<>();
  private final Map<String, Map<Integer, Map<String, Value>>> propertiesOfTileset = new HashMap<>();

  Definitions(Node root) throws InputException {
    this.root = root;
    this.defs = root.child("defs").orElseThrow(() -> root.damaged("'defs' is missing"));
    defs.children("entities").forEach(entity -> entityByUid.put(entity.text("uid", ""), entity));
  }

  double defaultGridSize() throws InputException {
    return root.positive("defaultGridSize");
  }

  Node entity(Node instance) throws InputException {
    Node definition = entityByUid.get(instance.text("defUid"));
    if (definition == null) {
      throw instance.damaged("the entity has no definition");
    }
    return definition;
  }

  /** The tags of an entity's definition, if it has one. */
  List<String> tags(Node instance) {
    Node definition = entityByUid.get(instance.text("defUid", ""));
    return definition == null ? List.of() : definition.texts("tags");
  }

  /** By tile id: the enum values that tag the tile, as true, and the pairs in its custom data. */
  Map<Integer, Map<String, Value>> tileProperties(String tilesetUid) throws InputException {
    Map<Integer, Map<String, Value>> byTile = propertiesOfTileset.get(tilesetUid);
    if (byTile == null) {
      byTile = new TreeMap<>();
      for (Node tileset : tilesets(tilesetUid)) {
        for (Node data : tileset.children("customData")) {
          Map<String, Value> properties =
              byTile.computeIfAbsent((int) data.whole("tileId"), id -> new TreeMap<>());
          CUSTOM_PAIR
              .matcher(data.text("data", ""))
              .results()
              .forEach(pair -> properties.put(pair.group(1), Value.of(pair.group(2))));
        }
        for (Node tag : tileset.children("enumTags")) {
          for (int tile : tag.ints("tileIds")) {
            byTile
                .computeIfAbsent(tile, id -> new TreeMap<>())
                .put(tag.text("enumValueId"), Value.of("true"));
          }
        }
      }
      propertiesOfTileset.put(tilesetUid, byTile);
    }
    return byTile;
  }

  /** Whether a tileset has a tag of this name, even on no tile, or custom data with it. */
  boolean hasTileProperty(String tilesetUid, String name) throws InputException {
    return tilesets(tilesetUid).stream()
            .flatMap(tileset -> tileset.children("enumTags").stream())
            .anyMatch(tag -> tag.text("enumValueId", "").equals(name))
        || tileProperties(tilesetUid).values().stream()
            .anyMatch(properties -> properties.containsKey(name));
  }

  /** The names of an IntGrid's value and of its group, where they have any. */
  List<String> valueNames(String layerName, int value) throws InputException {
    List<String> names = new ArrayList<>();
    for (Node layer : layers(layerName)) {
      List<Node> values = layer.children("intGridValues");
      for (int i = 0; i < values.size(); i++) {
        Node definition = values.get(i);
        if (definition.whole("value", i + 1L) == value) {
          names.add(definition.text("identifier", ""));
          layer.children("intGridValuesGroups").stream()
              .filter(group -> group.text("uid", "").equals(definition.text("groupUid", null)))
              .forEach(group -> names.add(group.text("identifier", "")));
        }
      }
    }
    names.removeIf(String::isEmpty);
    return names;
  }

  /** Whether a layer is an IntGrid with a value, or a group of them, that has the rule's name. */
  boolean namesValue(String layerName, Rule rule) {
    return layers(layerName).stream()
        .filter(layer -> type(layer).equals("IntGrid"))
        .flatMap(layer -> layer.children("intGridValues", "intGridValuesGroups").stream())
        .anyMatch(value -> isCalled(value, rule));
  }

  /** Whether an entity has the rule's name as its identifier or as a tag. */
  boolean hasEntity(Rule rule) {
    return entityByUid.values().stream()
        .anyMatch(entity -> isCalled(entity, rule) || entity.texts("tags").contains(rule.name()));
  }

  /** Whether the project defines what the rule names, even if some level does not use it. */
  boolean define(Rule rule) throws InputException {
    return switch (rule.kind()) {
      case LAYER -> definesLayer(rule);
      case TILE -> definesTile(rule);
      case OBJECT -> hasEntity(rule);
      case CLASS ->
          hasEntity(rule)
              || defs.children("layers").stream()
                  .anyMatch(layer -> namesValue(layer.text("identifier", ""), rule));
      case PROPERTY, HAVING -> definesField(rule) || definesTileProperty(rule);
      case LINK_ENDS -> definesField(rule);
      case SHAPES, COLOR -> false;
    };
  }

  private boolean definesField(Rule rule) {
    return entityByUid.values().stream()
        .flatMap(entity -> entity.children("fieldDefs").stream())
        .anyMatch(field -> isCalled(field, rule));
  }

  private boolean definesTileProperty(Rule rule) throws InputException {
    for (Node tileset : defs.children("tilesets")) {
      String uid = tileset.text("uid", "");
      if (hasTileProperty(uid, rule.name())
          && (rule.accepts(Map.of(rule.name(), Value.of("true")))
              || tileProperties(uid).values().stream().anyMatch(rule::accepts))) {
        return true;
      }
    }
    return false;
  }

  private boolean definesLayer(Rule rule) throws InputException {
    for (Node layer : defs.children("layers")) {
      if (isCalled(layer, rule)) {
        return rule.values().isEmpty()
            || switch (type(layer)) {
              case "IntGrid" -> definesValue(layer.children("intGridValues"), rule::takes);
              case "Entities" -> false;
              default -> definesTile(rule);
            };
      }
    }
    return false;
  }

  private static boolean definesValue(List<Node> values, IntPredicate wanted)
      throws InputException {
    for (int i = 0; i < values.size(); i++) {
      if (wanted.test((int) values.get(i).whole("value", i + 1L))) {
        return true;
      }
    }
    // Zero, the empty cell, needs no definition.
    return wanted.test(0);
  }

  private boolean definesTile(Rule rule) throws InputException {
    for (Node tileset : defs.children("tilesets")) {
      double size = tileset.positive("tileGridSize");
      double tiles =
          Math.ceil(tileset.number("pxWid") / size) * Math.ceil(tileset.number("pxHei") / size);
      if (rule.values().stream()
          .anyMatch(id -> id.matches("[0-9]{1,9}") && Integer.parseInt(id) < tiles)) {
        return true;
      }
    }
    return false;
  }

  private List<Node> tilesets(String uid) {
    return defs.children("tilesets").stream()
        .filter(tileset -> uid.equals(tileset.text("uid", null)))
        .toList();
  }

  private List<Node> layers(String name) {
    return defs.children("layers").stream()
        .filter(layer -> name.equals(layer.text("identifier", null)))
        .toList();
  }

  private static String type(Node layer) {
    return layer.text("__type", layer.text("type", ""));
  }

  private static boolean isCalled(Node definition, Rule rule) {
    return definition.text("identifier", "").equals(rule.name());
  }
}
