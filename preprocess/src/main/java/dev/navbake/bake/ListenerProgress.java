package dev.navbake.bake;

import dev.navbake.internal.bake.core.Progress;

/** Passes the news of one bake to a listener, one call at a time. */
record ListenerProgress(Baker.Listener listener) implements Progress {
  @Override
  public synchronized void advance(String stage, long done, long total) {
    listener.progress(stage, done, total);
  }

  @Override
  public synchronized void warn(String message) {
    listener.warning(message);
  }
}
