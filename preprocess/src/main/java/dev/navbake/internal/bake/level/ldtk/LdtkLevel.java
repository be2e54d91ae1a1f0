package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.source.Source;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One level of an LDtk project. */
final class LdtkLevel implements Source {
  private final String name;
  private final Node node;
  private final Definitions definitions;

  /** From the bottom up, which is the reverse of the file's order. */
  private final List<LdtkLayer> layers = new ArrayList<>();

  LdtkLevel(String name, Node node, Definitions definitions) throws InputException {
    this.name = name;
    this.node = node;
    this.definitions = definitions;
    for (Node layer : node.children("layerInstances")) {
      layers.add(new LdtkLayer(layer, node, definitions));
    }
    Collections.reverse(layers);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String format() {
    return "LDtk level";
  }

  @Override
  public Geometry geometry(List<Rule> rules) throws InputException {
    return Geometry.ofRectangle(node.positive("pxWid"), node.positive("pxHei"), cellSize(rules));
  }

  @Override
  public boolean pick(Rule rule, Painter painter) throws InputException {
    if (!definitions.define(rule)) {
      return false;
    }
    for (LdtkLayer layer : layers) {
      if (layer.isReadBy(rule)) {
        layer.pick(rule, painter);
      }
    }
    return true;
  }

  @Override
  public Set<String> suggestions() throws InputException {
    Set<String> rules = new TreeSet<>();
    for (LdtkLayer layer : layers) {
      layer.suggest(rules);
    }
    return rules;
  }

  /**
   * The finest grid among the layers that the rules read. Entities are placed freely, so their
   * layers count only if the rules read no other.
   */
  private double cellSize(List<Rule> rules) throws InputException {
    List<LdtkLayer> read = new ArrayList<>();
    for (LdtkLayer layer : layers) {
      for (Rule rule : rules) {
        if (layer.isReadBy(rule)) {
          read.add(layer);
        }
      }
    }
    if (!read.stream().allMatch(LdtkLayer::holdsEntities)) {
      read.removeIf(LdtkLayer::holdsEntities);
    }
    if (read.isEmpty()) {
      // Nothing is chosen yet, so give the grid that walls most likely have.
      return layers.stream()
          .filter(LdtkLayer::isIntGrid)
          .mapToDouble(LdtkLayer::gridSize)
          .max()
          .orElse(definitions.defaultGridSize());
    }
    return read.stream().mapToDouble(LdtkLayer::gridSize).min().orElseThrow();
  }
}
