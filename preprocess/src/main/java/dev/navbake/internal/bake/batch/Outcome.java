package dev.navbake.internal.bake.batch;

import dev.navbake.Engine;
import dev.navbake.internal.bake.file.store.SafeFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What became of one level. The public BakeResult documents the fields.
 *
 * @param detail the line on what was chosen, or the error
 */
public record Outcome(
    Path input,
    Path output,
    State state,
    long bytes,
    Set<Engine> engines,
    String detail,
    List<String> warnings,
    boolean isOrphan) {

  /** The constants have the names of the public ones. */
  public enum State {
    BAKED,
    UP_TO_DATE,
    STALE,
    FAILED,
    PRUNED
  }

  static Outcome unbaked(Path input, Path output, State state) {
    return new Outcome(
        input, output, state, SafeFile.length(output), Set.of(), "", List.of(), false);
  }

  static Outcome orphan(Path input, Path output, State state) {
    return new Outcome(
        input, output, state, SafeFile.length(output), Set.of(), "", List.of(), true);
  }

  static Outcome failed(Path input, Path output, String error) {
    return new Outcome(input, output, State.FAILED, 0, Set.of(), error, List.of(), false);
  }
}
