package dev.navbake.internal.bake.batch;

import dev.navbake.Engine;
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
    List<String> warnings) {

  /** The constants have the names of the public ones. */
  public enum State {
    BAKED,
    UP_TO_DATE,
    STALE,
    FAILED
  }

  static Outcome unbaked(Path input, Path output, State state) {
    return new Outcome(input, output, state, output.toFile().length(), Set.of(), "", List.of());
  }

  static Outcome failed(Path input, Path output, String error) {
    return new Outcome(input, output, State.FAILED, 0, Set.of(), error, List.of());
  }
}
