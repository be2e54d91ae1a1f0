package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.rule.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A collision shape of a tile on a map. It takes what it lacks from that tile, or its object. */
record CollisionShape(Figure figure, Thing owner, Project project) implements Thing {
  @Override
  public String describe() {
    return "a collision shape of " + owner.describe();
  }

  @Override
  public boolean isShape() {
    return true;
  }

  @Override
  public String name() {
    return figure.name();
  }

  @Override
  public boolean isOn(String layer) {
    return owner.isOn(layer);
  }

  @Override
  public int number() throws InputException {
    return owner.number();
  }

  @Override
  public List<String> classes() throws InputException {
    return figure.className().isEmpty() ? owner.classes() : List.of(figure.className());
  }

  @Override
  public Map<String, Value> properties() throws InputException {
    Map<String, Value> properties = new LinkedHashMap<>(owner.properties());
    properties.putAll(project.defaults(figure.className(), "object"));
    properties.putAll(figure.properties(project));
    return properties;
  }
}
