package dev.navbake.bake;

import dev.navbake.Engine;
import dev.navbake.internal.bake.batch.Outcome;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What became of one level. It is immutable. */
public final class BakeResult {
  /** What was done with the level. */
  public enum Status {
    /** The output was written. */
    BAKED,
    /** The output was right already. */
    UP_TO_DATE,
    /** The output is missing, out of date or an orphan, and {@link Baker#checkOnly} left it so. */
    STALE,
    /** The level could not be read, baked or written. Any old output is unchanged. */
    FAILED,
    /** The output's level has gone, and {@link Baker#prune} removed it. */
    PRUNED
  }

  private final Outcome outcome;

  BakeResult(Outcome outcome) {
    this.outcome = outcome;
  }

  /** Returns the level file. The levels of an LDtk project share one. */
  public Path input() {
    return outcome.input();
  }

  /** Returns the nav file, whether or not it was written. */
  public Path output() {
    return outcome.output();
  }

  /** Returns what was done. */
  public Status status() {
    return Status.valueOf(outcome.state().name());
  }

  /**
   * Returns whether the output's level has gone, so that it is {@link Status#PRUNED} or, under a
   * check, {@link Status#STALE}. Only {@link Baker#prune} gives such results.
   */
  public boolean isOrphan() {
    return outcome.isOrphan();
  }

  /** Returns the length of the output; 0 if there is none or the level failed. */
  public long bytes() {
    return outcome.bytes();
  }

  /** Returns the engines that were named or chosen; none unless the level was baked just now. */
  public Set<Engine> engines() {
    return Collections.unmodifiableSet(outcome.engines());
  }

  /** Returns one line on which engine was chosen and why, or "" if no choice was made. */
  public String choice() {
    return status() == Status.BAKED ? outcome.detail() : "";
  }

  /** Returns the warnings about a level that was baked just now. */
  public List<String> warnings() {
    return outcome.warnings();
  }

  /** Returns why the level failed, with the file, the place and the remedy; or "" if it did not. */
  public String error() {
    return status() == Status.FAILED ? outcome.detail() : "";
  }

  /** Returns the output and its status, for a log. */
  @Override
  public String toString() {
    return output() + ": " + status();
  }
}
