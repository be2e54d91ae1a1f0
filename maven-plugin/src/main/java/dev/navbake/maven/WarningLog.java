package dev.navbake.maven;

import dev.navbake.bake.Baker;
import dev.navbake.internal.bake.cli.BakeWords;
import org.apache.maven.plugin.logging.Log;

/** Gives a bake's warnings to Maven. A build log has no place for a progress bar. */
record WarningLog(Log log) implements Baker.Listener {
  @Override
  public void progress(String stage, long done, long total) {}

  @Override
  public void warning(String message) {
    log.warn(BakeWords.printable(message));
  }
}
