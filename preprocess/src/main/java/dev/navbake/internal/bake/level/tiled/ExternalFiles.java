package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.image.ImageSize;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/**
 * A map's tilesets, templates, images and project. Each is read when first needed, so that others
 * may be missing.
 */
final class ExternalFiles {
  private final References references;
  private final Project project;
  private final Map<Path, Node> roots = new HashMap<>();
  private final Map<Node, Tileset> tilesets = new HashMap<>();
  private final Map<Node, Box> images = new HashMap<>();

  ExternalFiles(References references, Project project) {
    this.references = references;
    this.project = project;
  }

  Project project() {
    return project;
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
      tileset = new Tileset(node, this);
      tilesets.put(entry, tileset);
    }
    return tileset;
  }

  /** The root of an object's template file. */
  Node template(Node object) throws InputException {
    return root(object, "template");
  }

  /** The size of the image that XML's element, or JSON's tile, names or holds. */
  Box imageSize(Node image) throws InputException {
    Box size = images.get(image);
    if (size == null) {
      String written = image.text("source", image.text("image", null));
      if (written != null) {
        Path file = references.follow(image.file(), written);
        size = InputFiles.read(file, in -> ImageSize.of(file.toString(), in));
      } else {
        size = embeddedSize(image);
      }
      images.put(image, size);
    }
    return size;
  }

  private static Box embeddedSize(Node image) throws InputException {
    String text = image.child("data").map(data -> data.text(Node.TEXT, "")).orElse("");
    InputStream base64 = new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII));
    return ImageSize.of(image.place(), Base64.getMimeDecoder().wrap(base64));
  }

  private Node root(Node referrer, String key) throws InputException {
    Path file = references.follow(referrer.file(), referrer.text(key));
    if (!roots.containsKey(file)) {
      roots.put(file, Trees.read(file, Detail.ALL));
    }
    return roots.get(file);
  }
}
