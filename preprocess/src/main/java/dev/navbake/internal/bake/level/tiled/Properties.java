package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.level.tree.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads custom properties in their three forms. A member of a class is named "outer.inner". */
final class Properties {
  private Properties() {}

  static Map<String, String> of(Node owner) {
    Map<String, String> properties = new LinkedHashMap<>();
    collect(owner, "", properties);
    return properties;
  }

  /** Adds an object of names and values: JSON's form before 1.2, and since then for a class. */
  static void collectKeyed(Node keyed, String prefix, Map<String, String> properties) {
    keyed.keys().forEach(key -> properties.put(prefix + key, keyed.text(key, "")));
    for (Node member : keyed.children()) {
      collectKeyed(member, prefix + member.tag() + ".", properties);
    }
  }

  private static void collect(Node owner, String prefix, Map<String, String> properties) {
    for (Node node : owner.children("properties")) {
      if (node.isListed()) {
        collectOne(node, prefix, properties);
      } else if (node.child("property").isPresent()) {
        node.children("property").forEach(property -> collectOne(property, prefix, properties));
      } else {
        collectKeyed(node, prefix, properties);
      }
    }
  }

  private static void collectOne(Node property, String prefix, Map<String, String> properties) {
    String name = prefix + property.text("name", "");
    properties.put(name, property.text("value", property.text(Node.TEXT, "")));
    collect(property, name + ".", properties);
    property.child("value").ifPresent(members -> collectKeyed(members, name + ".", properties));
  }
}
