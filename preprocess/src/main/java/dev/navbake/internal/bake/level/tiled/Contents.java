package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The layers of a map and what is on them. A tile or object is made once, when first needed. */
final class Contents {
  private final List<Layer> layers;
  private final ExternalFiles files;
  private final Tilesets tilesets;
  private final Map<Node, MapObject> objects = new HashMap<>();
  private final Map<Node, Map<Integer, LayerTile>> tilesOfLayer = new HashMap<>();

  /** By id and by name; null until needed. */
  private Map<String, MapObject> byId;

  private Map<String, List<MapObject>> byName;

  Contents(Node map, ExternalFiles files) throws InputException {
    this.files = files;
    layers = Layer.allOf(map);
    tilesets = new Tilesets(map, files);
  }

  List<Layer> layers() {
    return layers;
  }

  Tilesets tilesets() {
    return tilesets;
  }

  LayerTile tile(Layer layer, int gid) {
    return tilesOfLayer
        .computeIfAbsent(layer.node(), node -> new HashMap<>())
        .computeIfAbsent(gid, key -> new LayerTile(gid, layer, tilesets, files.project()));
  }

  MapObject object(Layer layer, Node node) throws InputException {
    if (!objects.containsKey(node)) {
      objects.put(node, new MapObject(node, layer, this, files));
    }
    return objects.get(node);
  }

  List<MapObject> objects(Layer layer) throws InputException {
    List<MapObject> all = new ArrayList<>();
    for (Node node : layer.objects()) {
      all.add(object(layer, node));
    }
    return all;
  }

  /** The object that has this id, or else the only one that has this name. */
  Optional<MapObject> objectCalled(String idOrName) throws InputException {
    if (byId == null) {
      List<MapObject> all = new ArrayList<>();
      for (Layer layer : layers) {
        all.addAll(objects(layer));
      }
      byId =
          all.stream()
              .collect(Collectors.toMap(MapObject::id, object -> object, (first, twin) -> first));
      byName = all.stream().collect(Collectors.groupingBy(MapObject::name));
    }
    List<MapObject> named = byName.getOrDefault(idOrName, List.of());
    return Optional.ofNullable(
        byId.getOrDefault(Value.canonical(idOrName), named.size() == 1 ? named.get(0) : null));
  }

  /** The objects that refer to others by a field, and those others. */
  Set<Object> linkEnds(String field) throws InputException {
    Set<Object> ends = new HashSet<>();
    for (Layer layer : layers) {
      for (MapObject object : objects(layer)) {
        for (Thing.Target target : object.targets(field)) {
          ends.add(object);
          ends.add(((Thing.ToObject) target).key());
        }
      }
    }
    return ends;
  }

  /** Whether what the rule names is there, though it may have picked nothing. */
  boolean define(Rule rule) throws InputException {
    for (Layer layer : layers) {
      boolean isOnLayer =
          switch (rule.kind()) {
            case LAYER -> rule.values().isEmpty() && layer.isWithin(rule.name());
            case CLASS -> layer.className().equals(rule.name());
            case PROPERTY, HAVING -> rule.accepts(layer.properties(files.project()));
            case LINK_ENDS -> hasField(layer, rule);
            default -> false;
          };
      if (isOnLayer) {
        return true;
      }
    }
    return switch (rule.kind()) {
      case SHAPES -> tilesets.define(rule);
      case CLASS, PROPERTY, HAVING, LINK_ENDS ->
          tilesets.define(rule) || files.project().defines(rule);
      default -> false;
    };
  }

  private boolean hasField(Layer layer, Rule rule) throws InputException {
    for (MapObject object : objects(layer)) {
      if (rule.accepts(object.properties())) {
        return true;
      }
    }
    return false;
  }
}
