package dev.navbake.internal.bake.file.store;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Windows will not replace or delete a file that another program has open or mapped. A virus
 * scanner lets go in a moment, and a game does not. The refusal comes as one of several errors, in
 * the system's language, so any is given time to pass.
 */
final class HeldFiles {
  /** Renames or deletes a file. */
  @FunctionalInterface
  interface Change {
    void apply() throws IOException;
  }

  private static final int FIRST_PAUSE_MILLIS = 10;

  /** The pauses double, so this makes 1.3 s in all. */
  private static final int LAST_PAUSE_MILLIS = 640;

  private HeldFiles() {}

  /**
   * Makes a change to a file, waiting briefly for whoever holds it.
   *
   * @param verb what the change does, as in "cannot be replaced"
   */
  static void change(Path file, String verb, Change change) throws IOException {
    for (int millis = FIRST_PAUSE_MILLIS; ; millis *= 2) {
      try {
        change.apply();
        return;
      } catch (FileSystemException refusal) {
        if (millis > LAST_PAUSE_MILLIS || !pause(millis)) {
          throw Files.exists(file) ? explain(file, verb, refusal) : refusal;
        }
      }
    }
  }

  private static boolean pause(int millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static InputException explain(Path file, String verb, FileSystemException refusal) {
    String reason = refusal.getReason() == null ? "access denied" : refusal.getReason().strip();
    String cause =
        Files.isWritable(file) && Files.isWritable(file.toAbsolutePath().getParent())
            ? "another program holds it, most likely a running game that mapped it with"
                + " NavMap.open; quit the game, or have it load with NavMap.read"
            : "it or its folder is read-only; make it writable";
    return new InputException(
        file + ": cannot be " + verb + " (" + reason + "): " + cause + ". The old file is whole",
        refusal);
  }
}
