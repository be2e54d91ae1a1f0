package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.batch.Outcome.State;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.file.store.Hashes;
import dev.navbake.internal.bake.file.store.Manifest;
import dev.navbake.internal.bake.level.io.References;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Tells by an output folder's manifest which levels need no bake, and records those baked. */
final class History {
  /** A bake that is killed loses the record of no more than this much work. */
  private static final long SAVE_INTERVAL_MILLIS = 2000;

  private final Path folder;
  private final Manifest manifest;
  private final List<String> options;
  private final Progress progress;
  private final long startMillis = System.currentTimeMillis();

  /** Many levels share one tileset. */
  private final Map<Path, String> sourceHashes = new ConcurrentHashMap<>();

  private volatile long savedMillis = startMillis;

  History(Path folder, Settings settings) {
    this.folder = folder;
    manifest = new Manifest(folder);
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
        parts.addAll(List.of(level, Hashes.of(output)));
        jobs.add(new Job(Outcome.unbaked(target.input(), output, State.UP_TO_DATE)));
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
        reading.references().stream().map(file -> relative(from, file)).toList();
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
      hash = Hashes.of(file);
      sourceHashes.put(file, hash);
    }
    return hash;
  }

  private boolean savedMeanwhile(Path file) {
    long saved = file.toFile().lastModified();
    return saved > startMillis && saved <= System.currentTimeMillis();
  }

  private String key(Target target) {
    return relative(folder, target.output());
  }

  /** A path that starts with the folder keeps its "..", which a link may make matter. */
  private static String relative(Path folder, Path file) {
    Path start = folder.toAbsolutePath();
    Path path = file.toAbsolutePath();
    if (path.startsWith(start) && !path.equals(start)) {
      path = path.subpath(start.getNameCount(), path.getNameCount());
    } else if (path.getRoot().equals(start.getRoot())) {
      path = start.normalize().relativize(path.normalize());
    }
    return path.toString().replace('\\', '/');
  }
}
