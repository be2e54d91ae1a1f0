package dev.navbake.internal.bake.cli;

import dev.navbake.internal.bake.tools.check.Cell;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads cells that are given as X,Y. */
final class CellArguments implements ITypeConverter<Cell>, IParameterPreprocessor {
  private static final Pattern CELL = Pattern.compile("\\s*(-?[0-9]+)\\s*,\\s*(-?[0-9]+)\\s*");

  @Override
  public Cell convert(String text) {
    Matcher cell = CELL.matcher(text);
    if (!cell.matches()) {
      throw new TypeConversionException(
          "'" + text + "' is no cell; write a column and a row from 0, as in 3,12");
    }
    try {
      return new Cell(Integer.parseInt(cell.group(1)), Integer.parseInt(cell.group(2)));
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text.strip() + "' is off any map");
    }
  }

  /** Puts a space before a cell such as -1,3, which Picocli would take for an unknown option. */
  @Override
  public boolean preprocess(
      Stack<String> args, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
    args.replaceAll(arg -> arg.startsWith("-") && CELL.matcher(arg).matches() ? " " + arg : arg);
    return false;
  }
}
