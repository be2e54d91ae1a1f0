package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Outline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A tile or object on a layer. It takes the class and properties that it lacks from the layer. */
abstract class Placed implements Thing {
  final Layer layer;
  final Project project;
  private Map<String, Value> properties;

  Placed(Layer layer, Project project) {
    this.layer = layer;
    this.project = project;
  }

  /** Empty if it has none of its own. */
  abstract String className() throws InputException;

  /** Its own, laid over those of its class. */
  abstract Map<String, Value> ownProperties() throws InputException;

  /** Its collision shapes that a rule takes, each with its outline on the screen. */
  abstract Map<Thing, Outline> shapes(Rule rule, Projection projection) throws InputException;

  @Override
  public final boolean isOn(String name) {
    return layer.isWithin(name);
  }

  @Override
  public final List<String> classes() throws InputException {
    String name = className().isEmpty() ? layer.className() : className();
    return name.isEmpty() ? List.of() : List.of(name);
  }

  @Override
  public final Map<String, Value> properties() throws InputException {
    if (properties == null) {
      Map<String, Value> all = layer.properties(project);
      all.putAll(ownProperties());
      properties = all;
    }
    return properties;
  }

  /** Finds where a tile's image is on the screen, with the unit square standing for it. */
  @FunctionalInterface
  interface Image {
    Affine toScreen() throws InputException;
  }

  final Map<Thing, Outline> shapes(Rule rule, Tilesets.Tile tile, int gid, Image image)
      throws InputException {
    Map<Thing, Outline> shapes = new LinkedHashMap<>();
    for (Figure figure : tile.tileset().shapes(tile.id())) {
      Thing shape = new CollisionShape(figure, this, project);
      if (rule.accepts(shape)) {
        shapes.put(shape, tile.tileset().outline(figure, tile.id(), gid).moved(image.toScreen()));
      }
    }
    return shapes;
  }
}
