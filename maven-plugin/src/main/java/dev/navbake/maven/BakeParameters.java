package dev.navbake.maven;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * The parameters that are options of the command {@code bake}, which is left to parse them. One
 * that may be repeated stays XML, as Maven would split a list at each comma, and rules hold commas.
 */
abstract class BakeParameters extends AbstractMojo {
  /** The engines to bake, such as jps,hubs; or all; or auto, the default. */
  @Parameter private String engine;

  /** Which diagonal steps are legal. The default is no-corner-cutting. */
  @Parameter private String movement;

  /** Bakes for a unit of so many cells a side. The default is 1. */
  @Parameter private String agentSize;

  /** The most that a file may take, such as 2MB. */
  @Parameter private String maxSize;

  /** Rules, such as layer:Walls, whose cells are blocked. */
  @Parameter private PlexusConfiguration blocked;

  /** Rules whose cells are the only walkable ones. */
  @Parameter private PlexusConfiguration walkable;

  /** Rules whose cells are left out of the other rules. */
  @Parameter private PlexusConfiguration except;

  /** Rules whose objects, or groups of cells, are doors. */
  @Parameter private PlexusConfiguration door;

  /** Costs of cells, each as N:RULE. A later one wins. */
  @Parameter private PlexusConfiguration cost;

  /** Properties whose value is the cost of a tile or object. */
  @Parameter private PlexusConfiguration costProperty;

  /** The length of a diagonal step, from 1 to 2. */
  @Parameter private String diagonalCost;

  /** Thin walls, each as SIDE:RULE. */
  @Parameter private PlexusConfiguration wall;

  /** Sides across which cells cannot be entered, each as SIDE:RULE. */
  @Parameter private PlexusConfiguration noEntry;

  /** One-way steps, each as X,Y:X,Y or X,Y:X,Y:COST. */
  @Parameter private PlexusConfiguration link;

  /** Fields by which an object links to another. */
  @Parameter private PlexusConfiguration links;

  /** How many pixels wide a cell is. The default is the level's tiles. */
  @Parameter private String cellSize;

  /** Whether to make one grid of a Tiled or LDtk world. */
  @Parameter private boolean world;

  /** The one level of an LDtk project to bake. */
  @Parameter private String level;

  /** Whether (0, 0) is the bottom left cell, as libGDX has it. */
  @Parameter private boolean flipY;

  /** How many threads bake. The default is one for each core. */
  @Parameter private String threads;

  /** The options that these parameters stand for, in the given order: a later cost wins. */
  List<String> arguments(List<String> order) {
    Map<String, Object> values = new HashMap<>();
    values.put("engine", engine);
    values.put("movement", movement);
    values.put("agentSize", agentSize);
    values.put("maxSize", maxSize);
    values.put("blocked", blocked);
    values.put("walkable", walkable);
    values.put("except", except);
    values.put("door", door);
    values.put("cost", cost);
    values.put("costProperty", costProperty);
    values.put("diagonalCost", diagonalCost);
    values.put("wall", wall);
    values.put("noEntry", noEntry);
    values.put("link", link);
    values.put("links", links);
    values.put("cellSize", cellSize);
    values.put("world", world);
    values.put("level", level);
    values.put("flipY", flipY);
    values.put("threads", threads);
    List<String> arguments = new ArrayList<>();
    for (String name : order) {
      String option = "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      Object value = values.get(name);
      if (value instanceof PlexusConfiguration list) {
        texts(list).forEach(text -> arguments.add(option + "=" + text));
      } else if (value instanceof String text) {
        arguments.add(option + "=" + text);
      } else if (value instanceof Boolean isOn && isOn) {
        arguments.add(option);
      }
    }
    return arguments;
  }

  /** An element's own text, or that of each child. */
  private static Stream<String> texts(PlexusConfiguration element) {
    return element.getChildCount() > 0
        ? Arrays.stream(element.getChildren()).flatMap(BakeParameters::texts)
        : Stream.of(element.getValue("")).filter(text -> !text.isEmpty());
  }
}
