package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.search.Algorithm;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Picks among the engines of a baked file. */
final class EngineChoice {
  static final String AUTO = "auto";
  static final String ALL = "all";

  private EngineChoice() {}

  /** The engines with these ids, or all of the file's if there are no ids. */
  static Set<Engine> several(List<String> ids, NavMap map, Path file) throws InputException {
    Set<Engine> engines = EnumSet.noneOf(Engine.class);
    for (String id : ids) {
      engines.addAll(Main.normalized(id).equals(ALL) ? map.engines() : Set.of(one(id, map, file)));
    }
    return engines.isEmpty() ? map.engines() : engines;
  }

  /**
   * The engine that a game would get, with no finder made: its arrays may be as large as the map.
   */
  static Engine fastest(NavMap map) {
    return Arrays.stream(Algorithm.values())
        .map(algorithm -> Engine.fromId(algorithm.id))
        .filter(map.engines()::contains)
        .findFirst()
        .orElseThrow();
  }

  /** The engine with this id; {@code auto} is the {@link #fastest}. */
  static Engine one(String typed, NavMap map, Path file) throws InputException {
    String id = Main.normalized(typed);
    if (id.equals(AUTO)) {
      return fastest(map);
    }
    if (id.equals(ALL) || id.contains(",")) {
      throw new InputException(file + ": one engine finds a path; name one of " + map.engines());
    }
    Engine engine = withId(id);
    if (!QuerySets.isPlain(map) && !Algorithm.withId(engine.id()).servesAnyTerrain()) {
      String why = " cannot serve costs, thin walls, one-way sides or links; name one of ";
      throw new InputException(file + ": " + engine + why + map.engines());
    }
    if (!map.engines().contains(engine)) {
      String has = "; it has " + map.engines() + ", so name one of those or bake with --engine ";
      throw new InputException(file + ": the file was not baked for " + engine + has + engine);
    }
    return engine;
  }

  /** What to bake so that {@link #one} can give this id, or say why it cannot. */
  static Set<Engine> toBake(String typed) throws InputException {
    String id = Main.normalized(typed);
    return id.equals(AUTO) || id.equals(ALL) || id.contains(",") ? Set.of() : Set.of(withId(id));
  }

  private static Engine withId(String id) throws InputException {
    try {
      return Engine.fromId(id);
    } catch (IllegalArgumentException e) {
      throw new InputException(e.getMessage(), e);
    }
  }
}
