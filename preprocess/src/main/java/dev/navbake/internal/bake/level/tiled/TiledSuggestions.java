package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Tally;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Collects the rules that a map's layers, objects and tiles give cause for. */
final class TiledSuggestions {
  private final Tilesets tilesets;
  private final ExternalFiles files;
  private final Set<String> classes = new TreeSet<>();
  private final Set<String> names = new TreeSet<>();
  private final Set<String> properties =
      new TreeSet<>(
          Comparator.comparing((String rule) -> rule.contains("="))
              .thenComparing(Comparator.naturalOrder()));
  private final Tally tiles = new Tally();

  private TiledSuggestions(Tilesets tilesets, ExternalFiles files) {
    this.tilesets = tilesets;
    this.files = files;
  }

  static Set<String> of(List<Layer> layers, Tilesets tilesets, ExternalFiles files)
      throws InputException {
    return new TiledSuggestions(tilesets, files).collect(layers);
  }

  private Set<String> collect(List<Layer> layers) throws InputException {
    Set<String> rules = new LinkedHashSet<>();
    for (Layer layer : layers) {
      rules.add("layer:" + layer.name());
      for (Chunk chunk : layer.chunks()) {
        chunk.forEachTile((column, row, gid) -> tiles.add(Gid.number(gid)));
      }
      layer.objects().forEach(this::noteObject);
    }
    tiles.values().forEach(gid -> properties.addAll(Rule.forProperties(propertiesOf(gid))));
    rules.addAll(classes);
    rules.addAll(names);
    rules.addAll(properties);
    rules.add("shapes");
    tiles.commonest().forEach(gid -> rules.add("tile:" + gid));
    return rules;
  }

  private void noteObject(Node node) {
    try {
      MapObject object = new MapObject(node, tilesets, files);
      names.add("object:" + object.name());
      if (object.tileNumber() != 0) {
        tiles.add(object.tileNumber());
      }
      classes.add("object:" + object.className());
      properties.addAll(Rule.forProperties(object.properties()));
    } catch (InputException e) {
      // Its template or tileset is missing, so no rule that reads those fits.
    }
  }

  private Map<String, String> propertiesOf(int gid) {
    try {
      return tilesets.tile(gid).properties();
    } catch (InputException missingTileset) {
      return Map.of();
    }
  }
}
