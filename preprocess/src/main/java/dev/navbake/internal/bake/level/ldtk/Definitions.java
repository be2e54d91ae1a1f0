package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** What a project defines for all its levels: layers, entities and tilesets. */
final class Definitions {
  private final Node root;
  private final Node defs;
  private final Map<String, Node> entityByUid = new HashMap<>();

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

  /** The enum values that tag tiles of a layer's tileset, each with its tile ids. */
  Map<String, Set<Integer>> tileTags(Node layer) throws InputException {
    Map<String, Set<Integer>> tags = new TreeMap<>();
    for (Node tileset : defs.children("tilesets")) {
      if (tileset.text("uid").equals(layer.text("__tilesetDefUid", ""))) {
        for (Node tag : tileset.children("enumTags")) {
          tags.put(
              tag.text("enumValueId"),
              Arrays.stream(tag.ints("tileIds")).boxed().collect(Collectors.toSet()));
        }
      }
    }
    return tags;
  }

  /** Whether the project defines what the rule names, even if some level does not use it. */
  boolean define(Rule rule) throws InputException {
    Collection<Node> entities = entityByUid.values();
    return switch (rule.kind()) {
      case LAYER -> definesLayer(rule);
      case TILE -> definesTile(rule);
      case OBJECT ->
          entities.stream()
              .anyMatch(
                  entity -> isCalled(entity, rule) || entity.texts("tags").contains(rule.name()));
      case PROPERTY ->
          entities.stream()
                  .flatMap(entity -> entity.children("fieldDefs").stream())
                  .anyMatch(field -> isCalled(field, rule))
              || defs.children("tilesets").stream()
                  .flatMap(tileset -> tileset.children("enumTags").stream())
                  .anyMatch(tag -> rule.accepts(Map.of(tag.text("enumValueId", ""), "true")));
      case SHAPES, COLOR -> false;
    };
  }

  private boolean definesLayer(Rule rule) throws InputException {
    for (Node layer : defs.children("layers")) {
      if (isCalled(layer, rule)) {
        return rule.values().isEmpty()
            || switch (layer.text("__type", layer.text("type", ""))) {
              case "IntGrid" -> definesValue(layer.children("intGridValues"), rule.numbers());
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

  private static boolean isCalled(Node definition, Rule rule) {
    return definition.text("identifier", "").equals(rule.name());
  }
}
