package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An entity on a layer of a level. */
final class Entity implements Thing {
  private final Node node;
  private final LdtkLayer layer;
  private final Definitions definitions;

  Entity(Node node, LdtkLayer layer, Definitions definitions) {
    this.node = node;
    this.layer = layer;
    this.definitions = definitions;
  }

  @Override
  public String describe() {
    return "entity "
        + Text.quote(name())
        + " at pixel "
        + String.join(",", node.texts("px"))
        + " of level "
        + Text.quote(layer.levelName());
  }

  @Override
  public boolean isObject() {
    return true;
  }

  /** An entity has no name but its kind's, unless a field gives it one. */
  @Override
  public String name() {
    return node.children("fieldInstances").stream()
        .filter(field -> field.text("__identifier", "").equalsIgnoreCase("name"))
        .map(field -> field.text("__value", ""))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(node.text("__identifier", ""));
  }

  @Override
  public boolean isOn(String name) {
    return layer.name().equals(name);
  }

  /** Its identifier, and then its tags, which before 1.0 only its definition has. */
  @Override
  public List<String> classes() throws InputException {
    List<String> classes = new ArrayList<>(List.of(node.text("__identifier")));
    classes.addAll(node.has("__tags") ? node.texts("__tags") : definitions.tags(node));
    return classes;
  }

  /** The fields that are not null. */
  @Override
  public Map<String, Value> properties() throws InputException {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (Node field : node.children("fieldInstances")) {
      List<Node> places = places(field);
      if (field.text("__value", null) != null) {
        fields.put(field.text("__identifier"), Value.of(field.text("__value")));
      } else if (!places.isEmpty()) {
        List<String> items =
            places.stream()
                .map(
                    place ->
                        place.text("entityIid", place.text("cx", "") + "," + place.text("cy", "")))
                .toList();
        fields.put(field.text("__identifier"), Value.ofItems(items, true));
      } else if (field.has("__value")) {
        fields.put(field.text("__identifier"), Value.ofItems(field.texts("__value"), false));
      }
    }
    return fields;
  }

  @Override
  public Object key() {
    return node.has("iid") ? node.text("iid", "") : this;
  }

  @Override
  public List<Target> targets(String name) throws InputException {
    List<Target> targets = new ArrayList<>();
    for (Node field : node.children("fieldInstances")) {
      if (field.text("__identifier").equals(name)) {
        if (!field.text("__value", "").isEmpty() || !field.texts("__value").isEmpty()) {
          throw field.error(
              "the field "
                  + Text.quote(name)
                  + " of "
                  + describe()
                  + " is no entity reference or point; give --links one that is");
        }
        for (Node place : places(field)) {
          targets.add(target(place));
        }
      }
    }
    return targets;
  }

  /** In its layer's pixels. Its position is its pivot. Old files keep both in the definition. */
  Box box() throws InputException {
    Node sized = node.has("width") ? node : definitions.entity(node);
    double width = sized.number("width");
    double height = sized.number("height");
    return Box.of(
        node.item("px", 0) - pivot(0, "pivotX") * width,
        node.item("px", 1) - pivot(1, "pivotY") * height,
        width,
        height);
  }

  private double pivot(int axis, String oldKey) throws InputException {
    return node.has("__pivot")
        ? node.item("__pivot", axis)
        : definitions.entity(node).number(oldKey);
  }

  private Target target(Node place) throws InputException {
    if (place.has("entityIid")) {
      return new ToObject(
          place.text("entityIid"),
          !place.text("levelIid", layer.levelId()).equals(layer.levelId()));
    }
    return new ToPlace(
        (place.number("cx") + 0.5) * layer.gridSize() - box().centreX(),
        (place.number("cy") + 0.5) * layer.gridSize() - box().centreY());
  }

  /** The entities and points that a field refers to. */
  private static List<Node> places(Node field) {
    return field.children("__value").stream()
        .filter(value -> value.has("entityIid") || value.has("cx"))
        .toList();
  }
}
