package dev.navbake.internal.bake.cli;

import dev.navbake.NavFormatException;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.file.store.NavSignature;
import dev.navbake.internal.bake.level.LevelOptions;
import dev.navbake.internal.bake.level.Levels;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.format.FormatException;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens the baked file that a command was given, and words the usual mistakes. */
final class NavFiles {
  private NavFiles() {}

  static NavMap open(Path file) throws IOException {
    boolean looksBaked = looksBaked(file);
    try {
      return NavMap.open(file.toFile());
    } catch (NavFormatException e) {
      if (!looksBaked && isLevel(file)) {
        throw new InputException(
            file
                + ": this is a level, not a baked file; give the .nav file that this writes: navbake bake "
                + Text.forShell(file.toString()),
            e);
      }
      throw e;
    } catch (IOException e) {
      throw InputFiles.explain(file, e);
    }
  }

  /** For what reading a file with right checksums and wrong content has thrown. */
  static InputException falseData(Path file, RuntimeException cause) {
    return new InputException(file + ": the file holds false data; bake it again", cause);
  }

  private static boolean isLevel(Path file) {
    try {
      return !Levels.describe(file, LevelOptions.NONE).isEmpty();
    } catch (IOException notOne) {
      return false;
    }
  }

  /** The sections of a file that {@link #open} has checked. */
  static NavFile sections(Path file) throws IOException {
    try {
      return NavFile.open(Sources.map(file.toFile()), false);
    } catch (FormatException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Whether a file is meant for a nav file, sound or not. Refuses one that cannot be read. */
  static boolean looksBaked(Path file) throws InputException {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new InputException(file + ": this is a pipe or a device; give an ordinary file");
    }
    return NavSignature.isOn(file);
  }
}
