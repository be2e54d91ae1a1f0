package dev.navbake.internal.bake.file.store;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import java.nio.file.Path;
import java.util.Arrays;

/** Tells a file that is meant for a nav file, sound or not, from any other. */
public final class NavSignature {
  /** The part of the magic number that a conversion of line ends leaves alone. */
  private static final byte[] START = {(byte) 0x89, 'N', 'A', 'V'};

  private NavSignature() {}

  /** Whether a file has the name or the first bytes of a nav file. Refuses an unreadable one. */
  public static boolean isOn(Path file) throws InputException {
    byte[] start = InputFiles.read(file, in -> in.readNBytes(START.length));
    return Arrays.equals(start, START) || InputFiles.extension(file).equals("nav");
  }
}
