package dev.navbake.internal.bake.level.io;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The other files that one level file led its reader to, whether they exist or not. */
public final class References {
  private final Set<Path> files = new LinkedHashSet<>();

  /** Resolves a path written in {@code from}, and records it. */
  public Path follow(Path from, String written) throws InputException {
    Path file = resolve(from, written);
    files.add(file);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          from
              + ": it needs "
              + file
              + ", which is missing; restore that file or correct the path");
    }
    return file;
  }

  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Resolves a path written in {@code from}. Editors on Windows may write backslashes. */
  public static Path resolve(Path from, String written) throws InputException {
    String path = written.replace('\\', '/');
    // Windows would open //host/share over the network.
    if (path.contains("://") || path.startsWith("//")) {
      throw new InputException(
          from
              + ": "
              + Text.quote(written)
              + " is a network address, and nothing is fetched; save the file beside the level and refer to it there");
    }
    try {
      Path file = from.resolveSibling(path);
      // Dropping ".." by name alone goes astray below a symbolic link.
      Path tidy = file.normalize();
      return Files.exists(file) && !(Files.exists(tidy) && Files.isSameFile(file, tidy))
          ? file
          : tidy;
    } catch (InvalidPathException | IOException e) {
      throw new InputException(
          from
              + ": "
              + Text.quote(written)
              + " is no usable path here; rename the file, or run in a UTF-8 locale",
          e);
    }
  }
}
