package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads custom properties in all their forms. A member of a class is named "outer.inner". */
final class Properties {
  /**
   * How a value is declared.
   *
   * @param base such as "int"; empty if unsaid, and {@link #UNKNOWN} where it cannot be said
   * @param custom the name of its class or enum, or empty
   */
  private record Type(String base, String custom) {
    static Type of(Node property) {
      return new Type(
          property.text("type", ""),
          property.text("propertytype", property.text("propertyType", "")));
    }
  }

  /** JSON gives no types to the members of a class. */
  private static final Type UNKNOWN = new Type("unknown", "");

  private final Project project;
  private final Map<String, Value> values = new LinkedHashMap<>();

  private Properties(Project project) {
    this.project = project;
  }

  /** Those that a tile, object or layer has itself. */
  static Map<String, Value> of(Node owner, Project project) throws InputException {
    Properties properties = new Properties(project);
    properties.addAll(owner, "");
    return properties.values;
  }

  static Map<String, Value> ofOne(Node property, Project project) throws InputException {
    return named(property, property.text("name", ""), project);
  }

  /** Those of an object of names and values, as JSON has them before 1.2. */
  static Map<String, Value> ofKeyed(Node keyed, Project project) throws InputException {
    Properties properties = new Properties(project);
    properties.addKeyed(keyed, "", "");
    return properties.values;
  }

  private static Map<String, Value> named(Node property, String name, Project project)
      throws InputException {
    Properties properties = new Properties(project);
    properties.add(property, "value", name, Type.of(property));
    return properties.values;
  }

  private void addAll(Node owner, String prefix) throws InputException {
    for (Node node : owner.children("properties")) {
      List<Node> listed = node.isListed() ? List.of(node) : node.children("property");
      for (Node property : listed) {
        add(property, "value", prefix + property.text("name", ""), Type.of(property));
      }
      if (listed.isEmpty()) {
        addKeyed(node, prefix, "");
      }
    }
  }

  private void addKeyed(Node keyed, String prefix, String className) throws InputException {
    Set<String> keys = new LinkedHashSet<>(keyed.keys());
    keyed.children().forEach(child -> keys.add(child.tag()));
    Type unsaid = prefix.isEmpty() ? new Type("", "") : UNKNOWN;
    for (String key : keys) {
      add(keyed, key, prefix + key, project.member(className, key).map(Type::of).orElse(unsaid));
    }
  }

  /** Adds the value that {@code holder} has under {@code key}, or in XML has as its content. */
  private void add(Node holder, String key, String name, Type type) throws InputException {
    boolean isProperty = key.equals("value");
    Optional<Node> members = holder.child(key);
    if (type.base().equals("list") || (holder.has(key) && holder.text(key, null) == null)) {
      addList(
          holder.texts(key),
          isProperty ? holder.children(key, "item") : holder.children(key),
          name);
    } else if (type.base().equals("class")
        || members.isPresent()
        || (isProperty && holder.child("properties").isPresent())) {
      values.put(name, Value.of(""));
      project
          .defaults(type.custom(), "property")
          .forEach((member, value) -> values.put(name + "." + member, value));
      if (members.isPresent()) {
        addKeyed(members.get(), name + ".", type.custom());
      } else if (isProperty) {
        addAll(holder, name + ".");
      }
    } else {
      // The XML of object types has its own word for a value.
      String text = holder.text(key, holder.text("default", ""));
      values.put(name, scalar(text.isEmpty() ? holder.text(Node.TEXT, "") : text, type));
    }
  }

  /** The members of classes in a list become lists too. */
  private void addList(List<String> bare, List<Node> items, String name) throws InputException {
    Map<String, List<Value>> parts = new LinkedHashMap<>();
    parts.put(name, new ArrayList<>(bare.stream().map(Value::of).toList()));
    for (Node item : items) {
      named(item, name, project)
          .forEach(
              (part, value) -> parts.computeIfAbsent(part, key -> new ArrayList<>()).add(value));
    }
    parts.forEach(
        (part, each) ->
            values.put(
                part,
                Value.ofItems(
                    each.stream().flatMap(value -> value.items().stream()).toList(),
                    each.stream().anyMatch(Value::isReference))));
  }

  /** An enum with several values is saved with commas, or as the bits of a number. */
  private Value scalar(String text, Type type) throws InputException {
    List<String> items = List.of(text);
    if (type.base().equals("int") && !type.custom().isEmpty()) {
      items = project.enumNames(type.custom(), text).orElse(items);
    } else if (!type.custom().isEmpty() || (type.equals(UNKNOWN) && text.contains(","))) {
      items = Arrays.stream(text.split(",", -1)).filter(item -> !item.isEmpty()).toList();
    }
    return new Value(text, items, type.base().equals("object"));
  }
}
