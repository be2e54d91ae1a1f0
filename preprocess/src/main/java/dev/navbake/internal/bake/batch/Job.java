package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.level.Level;
import java.nio.file.Path;

/** One output file. It needs baking until it has an outcome. One thread has it at a time. */
final class Job {
  final Path input;
  final Path output;

  /** Null if the outcome was known without reading the level. */
  final Level level;

  Outcome outcome;

  /** Of the bytes that this bake or an earlier one wrote, where a manifest needs it. */
  volatile String writtenHash;

  Job(Path input, Path output, Level level) {
    this.input = input;
    this.output = output;
    this.level = level;
  }

  Job(Outcome known) {
    this(known.input(), known.output(), null);
    outcome = known;
  }

  /** How messages name the level. */
  String place() {
    return level == null || level.name() == null
        ? input.toString()
        : input + ": level " + level.name();
  }
}
