package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A layer or group, with what its groups pass down.
 *
 * @param group null for the map itself, which stands around all layers
 * @param path the names of its groups, outermost first, and then its own
 * @param offsetX in screen pixels, its groups' included
 */
record Layer(
    Node node,
    Layer group,
    List<String> path,
    double offsetX,
    double offsetY,
    List<Chunk> chunks,
    List<Node> objects) {
  /** Every layer and group of a map, each group before its members. */
  static List<Layer> allOf(Node map) throws InputException {
    List<Layer> layers = new ArrayList<>();
    new Layer(map, null, List.of(), 0, 0, List.of(), List.of())
        .collectMembers(map.flag("infinite"), layers);
    return layers;
  }

  String name() {
    return path.get(path.size() - 1);
  }

  boolean isImage() {
    return node.text("type", node.tag()).equals("imagelayer");
  }

  /** Its own, or else that of the nearest group that has one; or else empty. */
  String className() {
    if (group == null) {
      return "";
    }
    return node.text("class", "").isEmpty() ? group.className() : node.text("class", "");
  }

  /** A new map of its own, laid over those of its class and then of its groups. */
  Map<String, Value> properties(Project project) throws InputException {
    if (group == null) {
      return new LinkedHashMap<>();
    }
    Map<String, Value> properties = group.properties(project);
    properties.putAll(project.defaults(node.text("class", ""), "layer"));
    properties.putAll(Properties.of(node, project));
    return properties;
  }

  /** Whether a name, or a path such as "Group/Layer", means this layer or a group around it. */
  boolean isWithin(String name) {
    return path.contains(name) || (String.join("/", path) + "/").startsWith(name + "/");
  }

  private void collectMembers(boolean infinite, List<Layer> layers) throws InputException {
    for (Node child : node.children("layers", "layer", "objectgroup", "imagelayer", "group")) {
      String name = child.text("name", "");
      Layer member =
          new Layer(
              child,
              this,
              Stream.concat(path.stream(), Stream.of(name)).toList(),
              offsetX + child.number("offsetx", 0),
              offsetY + child.number("offsety", 0),
              chunks(name, child, infinite),
              child.children("object", "objects"));
      layers.add(member);
      member.collectMembers(infinite, layers);
    }
  }

  private static List<Chunk> chunks(String name, Node layer, boolean infinite)
      throws InputException {
    List<Chunk> chunks = new ArrayList<>();
    // XML has an element for what JSON keeps in the layer itself.
    Node data = layer.child("data").orElse(layer);
    for (Node chunk : data.children("chunk", "chunks")) {
      chunks.add(new Chunk(name, chunk, chunk, data));
    }
    boolean isTileLayer = layer.text("type", layer.tag()).matches("(tile)?layer");
    boolean hasTiles =
        data.has(Node.TEXT) || data.text("data", null) != null || data.ints("data").length > 0;
    if (chunks.isEmpty() && (hasTiles || (isTileLayer && !infinite))) {
      chunks.add(new Chunk(name, data, layer, data));
    }
    return chunks;
  }
}
