package dev.navbake.internal.bake.cli;

import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Picks among the engines of a baked file. */
final class EngineChoice {
  private EngineChoice() {}

  /** The engines with these ids, or all of the file's if there are no ids. */
  static Set<Engine> several(List<String> ids, NavMap map, Path file) throws InputException {
    Set<Engine> engines = EnumSet.noneOf(Engine.class);
    for (String id : ids) {
      engines.addAll(id.equals("all") ? map.engines() : Set.of(one(id, map, file)));
    }
    return engines.isEmpty() ? map.engines() : engines;
  }

  /** The engine with this id; {@code auto} is the one that a game would get. */
  static Engine one(String id, NavMap map, Path file) throws InputException {
    if (id.equals("auto")) {
      return map.newFinder().engine();
    }
    Engine engine;
    try {
      engine = Engine.fromId(id.strip().toLowerCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new InputException(e.getMessage(), e);
    }
    if (!map.engines().contains(engine)) {
      String has = "; it has " + map.engines() + ", so name one of those or bake with --engine ";
      throw new InputException(file + ": the file was not baked for " + engine + has + engine);
    }
    return engine;
  }
}
