package dev.navbake.maven;

import dev.navbake.internal.bake.file.store.Hashes;
import dev.navbake.internal.bake.file.store.Manifest;
import dev.navbake.internal.bake.file.store.SafeFile;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Copies an execution's files to its output. They are baked in a folder of their own, so that the
 * bake's manifest does not ship. A second manifest, for the whole project, has as the source of
 * each copy the start of a build, a space, and the execution that made it.
 */
final class Shipment {
  private final Path workFolder;
  private final String execution;
  private final String build;
  private final Path output;
  private final Manifest copies;
  private final Set<String> delivered = new HashSet<>();

  Shipment(Path workFolder, String execution, long buildStart, Path output) throws IOException {
    this.workFolder = SafeFile.resolve(workFolder);
    this.execution = execution;
    build = buildStart + " ";
    this.output = SafeFile.resolve(output);
    copies = new Manifest(this.workFolder);
  }

  /** Where to bake. */
  Path staging() {
    return workFolder.resolve("bake-" + URLEncoder.encode(execution, StandardCharsets.UTF_8));
  }

  /** The name that a baked file has in the output. */
  Path name(Path baked) {
    return staging().relativize(baked);
  }

  /** Copies the files that differ. */
  void deliver(List<Path> files) throws IOException {
    Map<String, Manifest.Origin> before = copies.origins();
    try {
      for (Path baked : files) {
        Path copy = output.resolve(name(baked));
        String key = Manifest.relative(workFolder, copy);
        String hash = Hashes.of(baked);
        Manifest.Origin earlier = before.get(key);
        if (earlier != null && isRival(earlier) && !earlier.hash().equals(hash)) {
          throw new IOException(
              "%s: the executions '%s' and '%s' would both write it; give each its own <output>"
                  .formatted(copy, executionOf(earlier), execution));
        }
        if (!Hashes.of(copy).equals(hash)) {
          SafeFile.write(copy, ByteBuffer.wrap(Files.readAllBytes(baked)));
        }
        copies.putOrigin(key, new Manifest.Origin(hash, build + execution, false));
        delivered.add(key);
      }
    } finally {
      copies.save();
    }
  }

  /**
   * Removes the copies that no other declared execution answers for, and that were not delivered
   * just now, and returns them. A file that has been changed since is someone else's.
   */
  List<Path> prune(Set<String> declared) throws IOException {
    List<Path> removed = new ArrayList<>();
    for (Map.Entry<String, Manifest.Origin> copy : copies.origins().entrySet()) {
      String owner = executionOf(copy.getValue());
      if (delivered.contains(copy.getKey())
          || (declared.contains(owner) && !owner.equals(execution))) {
        continue;
      }
      Path file = workFolder.resolve(copy.getKey()).normalize();
      if (Hashes.of(file).equals(copy.getValue().hash())) {
        SafeFile.delete(file, output);
        removed.add(file);
      }
      copies.forget(copy.getKey());
    }
    copies.save();
    return removed;
  }

  /** Whether another execution of this very build made the copy. */
  private boolean isRival(Manifest.Origin copy) {
    return copy.source().startsWith(build) && !executionOf(copy).equals(execution);
  }

  private static String executionOf(Manifest.Origin copy) {
    return copy.source().substring(copy.source().indexOf(' ') + 1);
  }
}
