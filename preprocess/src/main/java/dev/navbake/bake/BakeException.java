package dev.navbake.bake;

import java.io.IOException;
import java.util.List;

/** Some levels failed, and the rest were baked. The message lists every failure. */
public final class BakeException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient List<BakeResult> results;

  BakeException(String message, List<BakeResult> results) {
    super(message);
    this.results = results;
  }

  /** Returns the result of every level, failed or not. They do not survive serialization. */
  public List<BakeResult> results() {
    return results == null ? List.of() : results;
  }
}
