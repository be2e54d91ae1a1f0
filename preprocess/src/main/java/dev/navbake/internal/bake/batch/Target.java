package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.Levels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A level file, and where its levels go.
 *
 * @param output the file for a single level
 * @param isExact whether the user named that file, so that no other may be written
 */
record Target(Path input, Path output, boolean isExact) {
  private static final String EXTENSION = ".nav";

  /** The level files among and below {@code inputs}. With no folder, outputs lie beside them. */
  static List<Target> find(List<Path> inputs, Path folder, Settings settings) throws IOException {
    Map<List<Path>, Target> targets = new LinkedHashMap<>();
    for (Path input : inputs) {
      for (Target target : under(input, folder, settings)) {
        List<Path> ends = List.of(absolute(target.input), absolute(target.output));
        targets.putIfAbsent(ends, target);
      }
    }
    return List.copyOf(targets.values());
  }

  /** Each level of a project gets a file in a folder that is named after the project. */
  Path outputOf(String level) throws InputException {
    if (isExact || level == null || level.isEmpty()) {
      return output;
    }
    return sibling(output, stem(output) + "/" + level + EXTENSION);
  }

  /** Whether some level of this file, had it one of the right name, would go to {@code file}. */
  boolean mayWrite(Path file) {
    return file.equals(output) || output.resolveSibling(stem(output)).equals(file.getParent());
  }

  private static List<Target> under(Path input, Path folder, Settings settings) throws IOException {
    if (!Files.isDirectory(input)) {
      return List.of(of(input, folder == null ? input : folder.resolve(input.getFileName())));
    }
    List<Target> targets = new ArrayList<>();
    for (Path file : Levels.findIn(input, settings.level(), settings.progress()::warn)) {
      Path below = file.subpath(depth(input), file.getNameCount());
      targets.add(of(file, folder == null ? file : folder.resolve(below)));
    }
    if (targets.isEmpty()) {
      throw new InputException(
          input + ": there is no level file in or below this folder; check the path");
    }
    return targets;
  }

  private static int depth(Path folder) {
    return folder.toString().isEmpty() ? 0 : folder.getNameCount();
  }

  private static Target of(Path input, Path place) throws InputException {
    return new Target(input, sibling(place, stem(place) + EXTENSION), false);
  }

  private static String stem(Path file) {
    String name = file.getFileName().toString();
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static Path sibling(Path file, String name) throws InputException {
    try {
      return file.resolveSibling(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          file + ": '" + name + "' is no usable name here; rename it, or run in a UTF-8 locale", e);
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
