package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.tree.Node;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The tilesets of a map or template, by first gid. */
final class Tilesets {
  /** A tile, by its tileset and its id there. */
  record Tile(Tileset tileset, int id) {
    String className() {
      return tileset.className(id);
    }

    Map<String, Value> properties() throws InputException {
      return tileset.properties(id);
    }
  }

  private final Node owner;
  private final ExternalFiles files;
  private final NavigableMap<Long, Node> entries = new TreeMap<>();

  Tilesets(Node owner, ExternalFiles files) throws InputException {
    this.owner = owner;
    this.files = files;
    for (Node entry : owner.children("tileset", "tilesets")) {
      entries.put(entry.whole("firstgid", 1), entry);
    }
  }

  Tile tile(int gid) throws InputException {
    Map.Entry<Long, Node> entry = entryOf(gid);
    return new Tile(files.tileset(entry.getValue()), (int) (Gid.number(gid) - entry.getKey()));
  }

  /** The number that one of these tiles has in another file; 0 if that lacks the tileset. */
  int numberIn(Tilesets other, int gid) throws InputException {
    Map.Entry<Long, Node> entry = entryOf(gid);
    for (Map.Entry<Long, Node> candidate : other.entries.entrySet()) {
      if (candidate.getValue().has("source")
          && source(candidate.getValue()).equals(source(entry.getValue()))) {
        return (int) (Gid.number(gid) - entry.getKey() + candidate.getKey());
      }
    }
    return 0;
  }

  /** Whether any tile, used or not, answers to this rule. */
  boolean define(Rule rule) throws InputException {
    for (Node entry : entries.values()) {
      if (files.tileset(entry).defines(rule)) {
        return true;
      }
    }
    return false;
  }

  private Map.Entry<Long, Node> entryOf(int gid) throws InputException {
    Map.Entry<Long, Node> entry = entries.floorEntry((long) Gid.number(gid));
    if (entry == null) {
      throw owner.damaged("tile " + Gid.number(gid) + " belongs to no tileset");
    }
    return entry;
  }

  private static Path source(Node entry) throws InputException {
    return References.resolve(entry.file(), entry.text("source"));
  }
}
