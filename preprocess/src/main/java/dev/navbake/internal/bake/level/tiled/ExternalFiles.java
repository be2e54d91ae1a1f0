package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * A map's tilesets and templates. Each is read when first needed, so that others may be missing.
 */
final class ExternalFiles {
  private final References references;
  private final Map<Path, Node> roots = new HashMap<>();
  private final Map<Node, Tileset> tilesets = new HashMap<>();

  ExternalFiles(References references) {
    this.references = references;
  }

  /** The tileset that an entry of a map or template holds or points to. */
  Tileset tileset(Node entry) throws InputException {
    Tileset tileset = tilesets.get(entry);
    if (tileset == null) {
      Node node = entry.has("source") ? root(entry, "source") : entry;
      if (entry.has("source") && (!node.has("tilewidth") || TiledMap.isMap(node))) {
        throw node.error(
            "not a Tiled tileset, though "
                + entry.file()
                + " uses it as one; correct the path there");
      }
      tileset = new Tileset(node);
      tilesets.put(entry, tileset);
    }
    return tileset;
  }

  /** The root of an object's template file. */
  Node template(Node object) throws InputException {
    return root(object, "template");
  }

  private Node root(Node referrer, String key) throws InputException {
    Path file = references.follow(referrer.file(), referrer.text(key));
    if (!roots.containsKey(file)) {
      roots.put(file, Trees.read(file, Detail.ALL));
    }
    return roots.get(file);
  }
}
