package dev.navbake.internal.bake.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the name of a file or a folder. */
final class PathConverter implements ITypeConverter<Path> {
  @Override
  public Path convert(String text) {
    // An unset shell variable gives the empty name, which Java takes for the current folder.
    if (text.isEmpty() || text.equals("-")) {
      String found = text.isEmpty() ? "the name is empty" : "'-' stands for no stream here";
      throw new TypeConversionException(found + "; give the name of a file or a folder");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "'" + text + "' is no usable path here; choose another, or run in a UTF-8 locale");
    }
  }
}
