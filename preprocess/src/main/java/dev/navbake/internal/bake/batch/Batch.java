package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.batch.Outcome.State;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.file.store.Hashes;
import dev.navbake.internal.bake.file.store.NavSignature;
import dev.navbake.internal.bake.file.store.SafeFile;
import dev.navbake.internal.bake.level.Level;
import dev.navbake.internal.bake.level.LevelFile;
import dev.navbake.internal.bake.level.Levels;
import dev.navbake.internal.bake.section.plan.BuiltFile;
import dev.navbake.internal.bake.section.plan.NavBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Bakes level files to files. It reads them all, refuses outputs that clash, and only then bakes. A
 * level that fails becomes an outcome; what is thrown concerns the whole.
 */
public final class Batch {
  private final Settings settings;
  private final Workers workers;

  /** Null where there is no output folder to keep a manifest in. */
  private final History history;

  private Batch(Settings settings, Path folder) throws InputException {
    if (settings.prune() && folder == null) {
      throw new InputException(
          "--prune needs an output folder, whose manifest tells what was baked; add -o nav/");
    }
    this.settings = settings;
    workers = new Workers(settings.threads(), settings.progress());
    history = folder == null ? null : new History(folder, settings);
  }

  public static Outcome toFile(Path input, Path output, Settings settings) throws IOException {
    return new Batch(settings, null).run(List.of(new Target(input, output, true))).get(0);
  }

  /** Bakes files and folders into a folder, or if that is null, each beside itself. */
  public static List<Outcome> toFolder(List<Path> inputs, Path folder, Settings settings)
      throws IOException {
    if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
          folder + ": this is a file, but several levels need a folder; choose another with -o");
    }
    return new Batch(settings, folder).run(Target.find(inputs, folder, settings));
  }

  private List<Outcome> run(List<Target> targets) throws IOException {
    // Once, rather than as the failure of every level.
    settings.level().checkRules();
    Reading[] read = new Reading[targets.size()];
    workers.run(read.length, () -> index -> read[index] = readOrFail(targets.get(index)));
    List<Reading> readings = List.of(read);
    Clashes.refuse(readings, !settings.checkOnly());

    Map<Job, Reading> pending = new LinkedHashMap<>();
    for (Reading reading : readings) {
      for (Job job : reading.jobs()) {
        if (job.outcome == null) {
          job.level.warnings().forEach(settings.progress()::warn);
          pending.put(job, reading);
        } else if (history != null) {
          // The level may have moved and kept its output.
          history.noteOrigin(job);
        }
      }
    }
    if (!pending.isEmpty()) {
      bakeAll(pending);
    }
    return finish(readings);
  }

  private List<Outcome> finish(List<Reading> readings) {
    List<Outcome> outcomes = new ArrayList<>();
    readings.forEach(reading -> reading.jobs().forEach(job -> outcomes.add(job.outcome)));
    // After a failure, an old output may be the only one that a renamed level has.
    if (settings.prune() && outcomes.stream().noneMatch(each -> each.state() == State.FAILED)) {
      outcomes.addAll(history.prune(readings));
    }
    if (history != null && !settings.checkOnly()) {
      history.save();
    }
    return outcomes;
  }

  private Reading readOrFail(Target target) {
    String error;
    try {
      Reading unchanged = history == null ? null : history.unchanged(target);
      return unchanged == null ? read(target) : unchanged;
    } catch (IOException e) {
      error = e.getMessage();
    } catch (OutOfMemoryError e) {
      error = target.input() + ": " + Heap.advice();
    }
    Job job = new Job(Outcome.failed(target.input(), target.output(), error));
    return new Reading(target, List.of(job), List.of(), null);
  }

  private Reading read(Target target) throws IOException {
    Path input = target.input();
    boolean knownStale = settings.checkOnly() && history != null && history.knows(target);
    if (!knownStale) {
      SingleBake.preload();
    }
    if (Files.isRegularFile(input) && NavSignature.isOn(input)) {
      throw new InputException(input + ": this is a baked file; give the level that it came from");
    }
    LevelFile file = Levels.read(input, settings.level());
    List<Level> levels =
        target.isExact() ? List.of(SingleBake.only(input, file.levels())) : file.levels();
    List<Job> jobs = new ArrayList<>();
    for (Level level : levels) {
      Job job = new Job(input, target.outputOf(level.name()), level);
      if (knownStale || (settings.checkOnly() && !Files.exists(job.output))) {
        job.outcome = Outcome.unbaked(input, job.output, State.STALE);
      }
      jobs.add(job);
    }
    String hash = history == null ? null : history.hashIfSteady(target, file.watched());
    return new Reading(target, jobs, file.watched(), hash);
  }

  private void bakeAll(Map<Job, Reading> pending) {
    Progress progress = pending.size() == 1 ? settings.progress() : warningsOnly();
    Scheduler.run(
        List.copyOf(pending.keySet()),
        workers,
        (job, threads) -> {
          job.outcome = bakeOrFail(job, new Workers(threads, progress));
          if (history != null) {
            history.noteOrigin(job);
            history.record(pending.get(job));
          }
        });
    if (!settings.checkOnly()) {
      Set<Path> folders = new HashSet<>();
      pending.keySet().forEach(job -> folders.add(job.output.toAbsolutePath().getParent()));
      folders.forEach(SafeFile::sweep);
    }
  }

  private Outcome bakeOrFail(Job job, Workers share) {
    try {
      return bake(job, share);
    } catch (InputException e) {
      return Outcome.failed(job.input, job.output, e.getMessage());
    } catch (OutOfMemoryError e) {
      return Outcome.failed(job.input, job.output, job.place() + ": " + Heap.advice());
    }
  }

  private Outcome bake(Job job, Workers share) throws InputException {
    BuiltFile built = NavBuilder.build(job.place(), job.level.layout(), settings.build(), share);
    built.warnings().forEach(settings.progress()::warn);
    if (settings.checkOnly()) {
      boolean same = Hashes.of(built.bytes()).equals(Hashes.of(job.output));
      return Outcome.unbaked(job.input, job.output, same ? State.UP_TO_DATE : State.STALE);
    }
    SafeFile.write(job.output, built.bytes());
    if (history != null) {
      job.writtenHash = Hashes.of(built.bytes());
    }
    List<String> warnings = new ArrayList<>(job.level.warnings());
    warnings.addAll(built.warnings());
    return new Outcome(
        job.input,
        job.output,
        State.BAKED,
        built.bytes().limit(),
        built.engines(),
        built.choice(),
        List.copyOf(warnings),
        false);
  }

  /** The stages of levels that are baked side by side would make no sense as one. */
  private Progress warningsOnly() {
    return new Progress() {
      @Override
      public void advance(String stage, long done, long total) {}

      @Override
      public void warn(String message) {
        settings.progress().warn(message);
      }
    };
  }
}
