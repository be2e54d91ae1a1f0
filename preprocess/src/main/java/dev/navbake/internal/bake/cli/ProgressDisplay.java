package dev.navbake.internal.bake.cli;

import dev.navbake.bake.Baker;
import java.time.Duration;

/**
 * Prints warnings as they come, and on a terminal shows a bar for the current stage of the work.
 */
final class ProgressDisplay implements Baker.Listener, AutoCloseable {
  /** A briefer stage gets no bar: it would flicker, and the bar's classes take time to load. */
  private static final Duration PATIENCE = Duration.ofMillis(400);

  private final Output output;
  private String stage = "";
  private long stageStart;
  private StageBar bar;

  ProgressDisplay(Output output) {
    this.output = output;
  }

  @Override
  public void progress(String name, long done, long total) {
    if (!(output.err() instanceof Terminal terminal)) {
      return;
    }
    if (!name.equals(stage)) {
      close();
      stage = name;
      stageStart = System.nanoTime();
    }
    Duration elapsed = Duration.ofNanos(System.nanoTime() - stageStart);
    if (done >= total) {
      close();
      stage = "";
    } else if (bar != null || elapsed.compareTo(PATIENCE) >= 0) {
      bar = bar == null ? new StageBar(terminal, name, total, elapsed) : bar;
      bar.stepTo(done);
    }
  }

  @Override
  public void warning(String message) {
    close();
    output.message("warning: " + message);
  }

  /** Takes any bar off the screen. */
  @Override
  public void close() {
    if (bar != null) {
      bar.erase();
      bar = null;
    }
  }
}
