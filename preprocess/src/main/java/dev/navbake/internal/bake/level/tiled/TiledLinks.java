package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the images that Tiled's files use, so that they are not taken for levels. */
public final class TiledLinks {
  private final Set<Path> visited = new HashSet<>();

  /** The images of a map, tileset or template and of the files it uses, less those given before. */
  public List<Path> images(Path file) {
    List<Path> images = new ArrayList<>();
    List<Path> pending = new ArrayList<>(List.of(file));
    while (!pending.isEmpty()) {
      Path next = pending.remove(pending.size() - 1);
      if (visited.add(next.toAbsolutePath().normalize()) && Files.isRegularFile(next)) {
        visit(next, images, pending);
      }
    }
    return images;
  }

  private static void visit(Path file, List<Path> images, List<Path> pending) {
    try {
      Node root = Trees.read(file, Detail.OUTLINE);
      if (root.has("tilewidth") || root.text("type", root.tag()).equals("template")) {
        collect(root, images, pending);
      }
    } catch (InputException e) {
      // A broken file is reported if a level needs it. The others still have their images.
    }
  }

  private static void collect(Node node, List<Path> images, List<Path> pending)
      throws InputException {
    for (String key : List.of("image", "source", "template")) {
      String written = node.text(key, "");
      if (!written.isEmpty() && !node.tag().equals("properties")) {
        boolean isImage = key.equals("image") || node.tag().equals("image");
        (isImage ? images : pending).add(References.resolve(node.file(), written));
      }
    }
    for (Node child : node.children()) {
      collect(child, images, pending);
    }
  }
}
