package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.batch.Outcome.State;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.file.store.Hashes;
import dev.navbake.internal.bake.file.store.Manifest;
import dev.navbake.internal.bake.level.io.References;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Tells by an output folder's manifest which levels need no bake, and records those baked. */
final class History {
  /** A bake that is killed loses the record of no more than this much work. */
  private static final long SAVE_INTERVAL_MILLIS = 2000;

  private final Path folder;
  private final Manifest manifest;
  private final Orphans orphans;
  private final List<String> options;
  private final Progress progress;
  private final long startMillis = System.currentTimeMillis();

  /** Many levels share one tileset. */
  private final Map<Path, String> sourceHashes = new ConcurrentHashMap<>();

  private volatile long savedMillis = startMillis;

  History(Path folder, Settings settings) throws InputException {
    this.folder = folder;
    manifest = new Manifest(folder);
    orphans = new Orphans(folder, manifest, settings);
    options = settings.describe();
    progress = settings.progress();
  }

  boolean knows(Target target) {
    return manifest.get(key(target)) != null;
  }

  /** The level file as recorded if nothing has changed since, and otherwise null. */
  Reading unchanged(Target target) {
    Manifest.Entry entry = manifest.get(key(target));
    if (entry == null) {
      return null;
    }
    try {
      List<Path> references = new ArrayList<>();
      for (String reference : entry.references()) {
        references.add(References.resolve(target.input(), reference));
      }
      List<String> parts = new ArrayList<>(List.of(hashSources(target, references)));
      List<Job> jobs = new ArrayList<>();
      for (String level : entry.levels()) {
        Path output = target.outputOf(level);
        Job job = new Job(Outcome.unbaked(target.input(), output, State.UP_TO_DATE));
        job.writtenHash = Hashes.of(output);
        parts.addAll(List.of(level, job.writtenHash));
        jobs.add(job);
      }
      boolean same = Hashes.of(parts).equals(entry.fingerprint());
      return same ? new Reading(target, jobs, references, null) : null;
    } catch (InputException unreadable) {
      // If it matters, reading the level or writing the output will say so.
      return null;
    }
  }

  /**
   * Of files just read; null if one was saved meanwhile, as the hash may not be of what was read.
   */
  String hashIfSteady(Target target, List<Path> references) throws InputException {
    String hash = hashSources(target, references);
    boolean steady =
        !savedMeanwhile(target.input()) && references.stream().noneMatch(this::savedMeanwhile);
    return steady ? hash : null;
  }

  /** Records where an output came from, if it is as a bake wrote it. */
  void noteOrigin(Job job) {
    if (job.writtenHash != null) {
      orphans.note(job, job.writtenHash);
    }
  }

  List<Outcome> prune(List<Reading> readings) {
    return orphans.prune(readings);
  }

  /** Records a level file if all its levels have been written. */
  void record(Reading reading) {
    if (reading.sourcesHash() == null
        || reading.jobs().stream().anyMatch(job -> job.writtenHash == null)) {
      return;
    }
    List<String> parts = new ArrayList<>(List.of(reading.sourcesHash()));
    List<String> levels = new ArrayList<>();
    for (Job job : reading.jobs()) {
      String level = job.level.name() == null ? "" : job.level.name();
      levels.add(level);
      parts.addAll(List.of(level, job.writtenHash));
    }
    Path from = reading.target().input().resolveSibling("");
    List<String> references =
        reading.references().stream().map(file -> Manifest.relative(from, file)).toList();
    manifest.put(key(reading.target()), new Manifest.Entry(Hashes.of(parts), levels, references));
    if (System.currentTimeMillis() - savedMillis > SAVE_INTERVAL_MILLIS) {
      save();
    }
  }

  /** A failure is only a warning: the outputs are sound, and will be baked once more. */
  void save() {
    savedMillis = System.currentTimeMillis();
    try {
      manifest.save();
    } catch (InputException e) {
      progress.warn(e.getMessage());
    }
  }

  private String hashSources(Target target, List<Path> references) throws InputException {
    List<String> parts = new ArrayList<>(options);
    parts.add(target.input().getFileName().toString());
    parts.add(hashSource(target.input()));
    for (Path reference : references) {
      parts.add(hashSource(reference));
    }
    return Hashes.of(parts);
  }

  private String hashSource(Path file) throws InputException {
    String hash = sourceHashes.get(file);
    if (hash == null) {
      Optional<List<String>> listing = References.namesIn(file);
      hash = listing.isPresent() ? Hashes.of(listing.get()) : Hashes.of(file);
      sourceHashes.put(file, hash);
    }
    return hash;
  }

  private boolean savedMeanwhile(Path file) {
    try {
      long saved = Files.getLastModifiedTime(file).toMillis();
      return saved > startMillis && saved <= System.currentTimeMillis();
    } catch (IOException missing) {
      return false;
    }
  }

  private String key(Target target) {
    return Manifest.relative(folder, target.output());
  }
}
