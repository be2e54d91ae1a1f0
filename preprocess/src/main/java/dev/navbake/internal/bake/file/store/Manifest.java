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
 * may be committed. Losing it, or any line of it, only costs a bake. Thread-safe.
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

  private static final String FILE_NAME = ".navbake-manifest";
  private static final int FIELDS = 4;

  private final Path file;
  private final SortedMap<String, Entry> entries = new TreeMap<>();
  private boolean changed;

  /** Reads a folder's manifest. One from another build of the tool counts as empty. */
  public Manifest(Path folder) {
    file = folder.resolve(FILE_NAME);
    try {
      List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
      if (!lines.isEmpty() && lines.get(0).equals(heading())) {
        for (String line : lines) {
          String[] fields = line.split("\t", -1);
          if (fields.length == FIELDS) {
            List<String> references = fields[3].isEmpty() ? List.of() : decode(fields[3]);
            entries.put(
                decode(fields[0]).get(0), new Entry(fields[1], decode(fields[2]), references));
          }
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      entries.clear();
    }
  }

  /** Null if there is none. */
  public synchronized Entry get(String key) {
    return entries.get(key);
  }

  public synchronized void put(String key, Entry entry) {
    changed |= !entry.equals(entries.put(key, entry));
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
