package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Tally;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects the rules that a map's layers, objects and tiles give cause for. */
final class TiledSuggestions {
  private static final Rule ALL_SHAPES = new Rule("shapes", Rule.Kind.SHAPES, "", Set.of(), null);

  private final Contents contents;
  private final Projection projection;
  private final Set<String> objectClasses = new TreeSet<>();
  private final Set<String> names = new TreeSet<>();
  private final Set<String> tileClasses = new TreeSet<>();
  private final Set<String> properties =
      new TreeSet<>(
          Comparator.comparing((String rule) -> rule.contains("="))
              .thenComparing(Comparator.naturalOrder()));
  private final Set<String> shapes = new TreeSet<>(List.of("shapes"));
  private final Tally tiles = new Tally();

  private TiledSuggestions(Contents contents, Projection projection) {
    this.contents = contents;
    this.projection = projection;
  }

  static Set<String> of(Contents contents, Projection projection) throws InputException {
    return new TiledSuggestions(contents, projection).collect();
  }

  private Set<String> collect() throws InputException {
    Set<String> rules = new LinkedHashSet<>();
    for (Layer layer : contents.layers()) {
      rules.add("layer:" + layer.name());
      Tally onLayer = new Tally();
      for (Chunk chunk : layer.chunks()) {
        chunk.forEachTile(
            (column, row, gid) -> {
              tiles.add(Gid.number(gid));
              onLayer.add(Gid.number(gid));
            });
      }
      onLayer.values().forEach(gid -> note(contents.tile(layer, gid)));
      layer.objects().forEach(node -> noteObject(layer, node));
    }
    List.of(objectClasses, names, properties, tileClasses, shapes).forEach(rules::addAll);
    tiles.commonest().forEach(gid -> rules.add("tile:" + gid));
    return rules;
  }

  private void noteObject(Layer layer, Node node) {
    try {
      MapObject object = contents.object(layer, node);
      names.add("object:" + object.name());
      if (object.number() != Thing.NO_NUMBER) {
        tiles.add(object.number());
      }
      note(object);
    } catch (InputException e) {
      // Its template is missing, so no rule that reads it fits.
    }
  }

  private void note(Placed thing) {
    try {
      for (String name : thing.classes()) {
        (thing.isObject() ? objectClasses : tileClasses)
            .add((thing.isObject() ? "object:" : "class:") + name);
      }
      List<String> inherited = Rule.forProperties(thing.properties());
      properties.addAll(inherited);
      for (Thing shape : thing.shapes(ALL_SHAPES, projection).keySet()) {
        List<String> own = new ArrayList<>(Rule.forProperties(shape.properties()));
        own.removeAll(inherited);
        if (!shape.classes().equals(thing.classes())) {
          shape.classes().forEach(name -> own.add("class:" + name));
        }
        own.forEach(rule -> shapes.add("shapes:" + rule));
      }
    } catch (InputException e) {
      // Its tileset is missing, so no rule that reads that fits.
    }
  }
}
