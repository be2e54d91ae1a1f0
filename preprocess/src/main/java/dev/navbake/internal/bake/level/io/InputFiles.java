package dev.navbake.internal.bake.level.io;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Opens files, and words the ways in which that fails. */
public final class InputFiles {
  /** Reads a stream that the caller closes. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  private InputFiles() {}

  public static <T> T read(Path file, Parser<T> parser) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; give a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return parser.parse(in);
    } catch (IOException e) {
      throw explain(file, e);
    }
  }

  public static InputException explain(Path file, IOException failure) {
    if (failure instanceof InputException explained) {
      return explained;
    }
    String problem;
    if (failure instanceof NoSuchFileException) {
      problem = "no such file; check the path";
    } else if (failure instanceof AccessDeniedException) {
      problem = "permission denied; make it readable";
    } else {
      problem = "cannot be read (" + failure.getMessage() + "); check the path and the disk";
    }
    return new InputException(file + ": " + problem, failure);
  }

  /** Whether reading the file whole might exhaust a small heap before its size is checked. */
  public static boolean isLarge(Path file) {
    return file.toFile().length() > 1 << 20;
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
