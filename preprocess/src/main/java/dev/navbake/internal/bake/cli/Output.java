package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.navbake.internal.bake.tools.check.Cell;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} option, and all printing. A command has it as a {@code @Mixin}. */
final class Output {
  /** Writes the fields of an object that is already open. */
  @FunctionalInterface
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  boolean isJson() {
    return json;
  }

  /** Prints one JSON object, on one line of standard output. */
  void object(Fields fields) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
      generator.writeStartObject();
      fields.write(generator);
      generator.writeEndObject();
    }
    // Jackson leaves DEL and the C1 controls raw. They occur only in strings, where this is JSON.
    command.commandLine().getOut().println(printable(text.toString()));
  }

  /** Writes a field that is an array of the texts of some values. */
  static void strings(JsonGenerator json, String field, Iterable<?> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (Object value : values) {
      json.writeString(value.toString());
    }
    json.writeEndArray();
  }

  /** Writes a field that is an array of cells, each as its column and row. */
  static void cells(JsonGenerator json, String field, List<Cell> cells) throws IOException {
    json.writeArrayFieldStart(field);
    for (Cell cell : cells) {
      json.writeArray(new int[] {cell.x(), cell.y()}, 0, 2);
    }
    json.writeEndArray();
  }

  /** Prints a line of the result, formatted alike in every locale. */
  void line(String format, Object... arguments) {
    command
        .commandLine()
        .getOut()
        .println(printable(String.format(Locale.ROOT, format, arguments)));
  }

  /** Prints a warning or an error on standard error. */
  void message(String text) {
    err().println("navbake: " + printable(text));
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Escapes what a terminal would obey rather than show, line ends aside. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    String lines = text.replace(System.lineSeparator(), "\n");
    for (int c : lines.codePoints().toArray()) {
      boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      // UTF-8 has no form for half a pair, which would be printed as '?'.
      boolean isHalfAPair = Character.getType(c) == Character.SURROGATE;
      if (reorders || isHalfAPair || (Character.isISOControl(c) && c != '\n')) {
        shown.append(String.format(Locale.ROOT, "\\u%04X", c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }
}
