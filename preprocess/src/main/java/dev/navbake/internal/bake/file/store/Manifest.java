package dev.navbake.internal.bake.file.store;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the files of an output folder were baked from. It holds no time and no absolute path, so it
 * may be committed. Losing it, or any line of it, costs a bake or leaves an orphan. Thread-safe.
 */
public final class Manifest {
  /**
   * The record of one level file.
   *
   * @param fingerprint one hash over the options and the content of every input and output
   * @param levels the names of its levels; one empty name if it has a single level
   * @param references the other files that were read, relative to it
   */
  public record Entry(String fingerprint, List<String> levels, List<String> references) {}

  /**
   * The record of one output. Unlike an entry, it holds for every build of the tool.
   *
   * @param hash of the bytes that were written
   * @param source the level file, relative to the folder
   * @param isWorld whether the file's levels were joined, which gives outputs of other names
   */
  public record Origin(String hash, String source, boolean isWorld) {}

  private static final String FILE_NAME = ".navbake-manifest";
  private static final int ENTRY_FIELDS = 4;
  private static final int ORIGIN_FIELDS = 3;

  private final Path file;
  private final SortedMap<String, Entry> entries = new TreeMap<>();
  private final SortedMap<String, Origin> origins = new TreeMap<>();
  private boolean changed;

  /** Reads a folder's manifest. One from another build of the tool has origins but no entries. */
  public Manifest(Path folder) {
    file = folder.resolve(FILE_NAME);
    try {
      List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
      boolean isOwn = !lines.isEmpty() && lines.get(0).equals(heading());
      for (String line : lines) {
        String[] fields = line.split("\t", -1);
        if (fields.length == ENTRY_FIELDS && isOwn) {
          List<String> references = fields[3].isEmpty() ? List.of() : decode(fields[3]);
          entries.put(
              decode(fields[0]).get(0), new Entry(fields[1], decode(fields[2]), references));
        } else if (fields.length == ORIGIN_FIELDS) {
          List<String> source = decode(fields[2]);
          origins.put(
              decode(fields[0]).get(0), new Origin(fields[1], source.get(0), source.size() > 1));
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      entries.clear();
      origins.clear();
    }
  }

  /**
   * How a manifest names a file. A path that starts with the folder keeps its "..", which a link
   * may make matter.
   */
  public static String relative(Path folder, Path file) {
    Path start = folder.toAbsolutePath();
    Path path = file.toAbsolutePath();
    if (path.startsWith(start) && !path.equals(start)) {
      path = path.subpath(start.getNameCount(), path.getNameCount());
    } else if (path.getRoot().equals(start.getRoot())) {
      path = start.normalize().relativize(path.normalize());
    }
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** Null if there is none. */
  public synchronized Entry get(String key) {
    return entries.get(key);
  }

  public synchronized void put(String key, Entry entry) {
    changed |= !entry.equals(entries.put(key, entry));
  }

  /** A copy, by the name of the output. */
  public synchronized SortedMap<String, Origin> origins() {
    return new TreeMap<>(origins);
  }

  public synchronized void putOrigin(String output, Origin origin) {
    changed |= !origin.equals(origins.put(output, origin));
  }

  /** Drops the record of an output, and that of its level file if it was the last to have one. */
  public synchronized void forget(String output) {
    changed |= origins.remove(output) != null;
    String project = output.substring(0, Math.max(0, output.lastIndexOf('/')));
    for (String key : List.of(output, project + ".nav")) {
      String levels = key.replaceFirst("\\.nav$", "/");
      if (!origins.containsKey(key)
          && origins.keySet().stream().noneMatch(name -> name.startsWith(levels))) {
        entries.remove(key);
      }
    }
  }

  /** Writes the manifest if it has changed. */
  public synchronized void save() throws InputException {
    if (!changed) {
      return;
    }
    StringBuilder text = new StringBuilder(heading()).append('\n');
    entries.forEach(
        (key, entry) ->
            text.append(
                    String.join(
                        "\t",
                        encode(List.of(key)),
                        entry.fingerprint(),
                        encode(entry.levels()),
                        encode(entry.references())))
                .append('\n'));
    origins.forEach(
        (output, origin) ->
            text.append(
                    String.join(
                        "\t",
                        encode(List.of(output)),
                        origin.hash(),
                        encode(List.of(origin.source())) + (origin.isWorld() ? ",world" : "")))
                .append('\n'));
    SafeFile.write(file, ByteBuffer.wrap(text.toString().getBytes(StandardCharsets.UTF_8)));
    changed = false;
  }

  private static String heading() {
    return "navbake " + ToolVersion.ID;
  }

  private static String encode(List<String> texts) {
    return texts.stream()
        .map(text -> URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%2F", "/"))
        .collect(Collectors.joining(","));
  }

  private static List<String> decode(String field) {
    return Arrays.stream(field.split(",", -1))
        .map(text -> URLDecoder.decode(text, StandardCharsets.UTF_8))
        .toList();
  }
}
