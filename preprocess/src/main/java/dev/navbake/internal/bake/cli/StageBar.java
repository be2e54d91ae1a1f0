package dev.navbake.internal.bake.cli;

import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;

/** A progress bar with the time gone and the time left, redrawn in place on one line. */
final class StageBar {
  /** Asking a terminal for its width takes native code or another process. */
  private static final int WIDTH = 72;

  private static final int REDRAW_MILLIS = 200;

  private final Line line;
  private final ProgressBar bar;

  StageBar(Terminal terminal, String stage, long total, Duration elapsed) {
    line = new Line(terminal);
    bar =
        ProgressBar.builder()
            .setTaskName(stage)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .startsFrom(0, elapsed)
            .setEtaFunction(StageBar::timeLeft)
            .setConsumer(line)
            .build();
  }

  void stepTo(long done) {
    bar.stepTo(done);
  }

  void erase() {
    bar.close();
    // The library leaves the line as it is if it had not yet drawn it once.
    line.close();
  }

  /** The library's own estimate leaves out the time before the bar appeared. */
  private static Optional<Duration> timeLeft(ProgressState state) {
    long done = state.getCurrent();
    return done == 0
        ? Optional.empty()
        : Optional.of(state.getTotalElapsed().multipliedBy(state.getMax() - done).dividedBy(done));
  }

  /** The library draws from a thread of its own, which may come once more after the end. */
  private static final class Line implements ProgressBarConsumer {
    private final Terminal terminal;
    private boolean closed;

    Line(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String rendered) {
      if (!closed) {
        terminal.append('\r').append(rendered).flush();
      }
    }

    @Override
    public synchronized void close() {
      accept(" ".repeat(WIDTH) + "\r");
      closed = true;
    }
  }
}
