package dev.navbake.internal.bake.level.io;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The other files that one level file led its reader to, whether they exist or not. */
public final class References {
  /** With an extension, this names no file, but the list of a folder's files that have it. */
  private static final String LISTING = ".(each)";

  private final Set<Path> files = new LinkedHashSet<>();
  private final Set<Path> listings = new LinkedHashSet<>();

  /** Resolves a path written in {@code from}, and records it. */
  public Path follow(Path from, String written) throws InputException {
    return require(from, resolve(from, written));
  }

  /** Records a file that {@code from} cannot do without. */
  public Path require(Path from, Path file) throws InputException {
    if (!Files.isRegularFile(add(file))) {
      throw new InputException(
          from
              + ": it needs "
              + file
              + ", which is missing; restore that file or correct the path");
    }
    return file;
  }

  public Path add(Path file) {
    files.add(file);
    return file;
  }

  /** The visible files of a folder that have an extension, sorted. The list is recorded. */
  public List<Path> list(Path folder, String extension) {
    listings.add(folder.resolve(LISTING + extension));
    return filesIn(folder, extension);
  }

  /** The same for the nearest folder, beside a file or above it, that has any. */
  public List<Path> nearest(Path file, String extension) throws InputException {
    String up = "";
    for (Path above = realPath(file.resolveSibling("")); above != null; above = above.getParent()) {
      List<Path> found = list(resolve(file, up), extension);
      if (!found.isEmpty()) {
        return found;
      }
      up += "../";
    }
    return List.of();
  }

  /** The names that one of {@link #listings} has now; empty if the path is that of a file. */
  public static Optional<List<String>> namesIn(Path listing) {
    String name = String.valueOf(listing.getFileName());
    if (!name.startsWith(LISTING)) {
      return Optional.empty();
    }
    List<Path> listed = filesIn(listing.resolveSibling(""), name.substring(LISTING.length()));
    return Optional.of(listed.stream().map(file -> file.getFileName().toString()).toList());
  }

  public List<Path> listings() {
    return List.copyOf(listings);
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

  private static List<Path> filesIn(Path folder, String extension) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> isListed(file, extension)).sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      // A folder far above the level may well be closed to its owner.
      return List.of();
    }
  }

  private static boolean isListed(Path file, String extension) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(extension) && !name.startsWith(".") && Files.isRegularFile(file);
  }

  private static Path realPath(Path folder) throws InputException {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw InputFiles.explain(folder, e);
    }
  }
}
