package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.batch.Outcome.State;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.file.store.Manifest;
import dev.navbake.internal.bake.file.store.SafeFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Notes which level file each output of a folder came from, and prunes those whose level has gone.
 * Several bakes may share a folder, so a level that is merely no input of this one has not gone.
 */
final class Orphans {
  private final Path folder;
  private final Path realFolder;
  private final Manifest manifest;
  private final Settings settings;

  Orphans(Path folder, Manifest manifest, Settings settings) throws InputException {
    this.folder = folder;
    realFolder = SafeFile.resolve(folder);
    this.manifest = manifest;
    this.settings = settings;
  }

  void note(Job job, String hash) {
    manifest.putOrigin(
        Manifest.relative(folder, job.output),
        new Manifest.Origin(hash, source(job.input), settings.level().world()));
  }

  /** Removes the orphans, or under a check reports them. Every level must have been read. */
  List<Outcome> prune(List<Reading> readings) {
    Set<String> current = new HashSet<>();
    for (Reading reading : readings) {
      reading.jobs().forEach(job -> current.add(Manifest.relative(folder, job.output)));
    }
    List<Outcome> outcomes = new ArrayList<>();
    manifest
        .origins()
        .forEach(
            (name, origin) -> {
              try {
                if (!current.contains(name) && hasGone(name, origin, readings)) {
                  prune(name, origin, outcomes);
                }
              } catch (InvalidPathException fromAnotherSystem) {
                manifest.forget(name);
              }
            });
    return outcomes;
  }

  private boolean hasGone(String name, Manifest.Origin origin, List<Reading> readings) {
    if (Files.notExists(realFolder.resolve(origin.source()).normalize())) {
      return true;
    }
    // A project that was read whole, and gave no such output, has lost one of its levels.
    return settings.level().level() == null
        && settings.level().world() == origin.isWorld()
        && readings.stream()
            .map(Reading::target)
            .anyMatch(
                target ->
                    target.mayWrite(folder.resolve(name))
                        && source(target.input()).equals(origin.source()));
  }

  private void prune(String name, Manifest.Origin origin, List<Outcome> outcomes) {
    Path input = realFolder.resolve(origin.source()).normalize();
    Path output = folder.resolve(name);
    try {
      if (!SafeFile.isStill(realFolder, name, origin.hash())) {
        if (Files.exists(output)) {
          settings
              .progress()
              .warn(output + ": not pruned, as it is no longer the file that was baked");
        }
      } else if (settings.checkOnly()) {
        outcomes.add(Outcome.orphan(input, output, State.STALE));
      } else {
        SafeFile.delete(output, folder);
        outcomes.add(Outcome.orphan(input, output, State.PRUNED));
      }
      manifest.forget(name);
    } catch (InputException e) {
      outcomes.add(Outcome.failed(input, output, e.getMessage()));
    }
  }

  private String source(Path input) {
    Path plain = input.toAbsolutePath().normalize();
    // Dropping ".." after a link names another file.
    return Manifest.relative(realFolder, Files.exists(plain) ? plain : realPath(input));
  }

  private static Path realPath(Path input) {
    try {
      return SafeFile.resolve(input);
    } catch (InputException goneMeanwhile) {
      return input;
    }
  }
}
