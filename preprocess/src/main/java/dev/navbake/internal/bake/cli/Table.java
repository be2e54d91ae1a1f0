package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Rows of figures, printed as they are measured, or kept for a JSON array of objects. */
final class Table {
  private static final int TEXT_WIDTH = 13;
  private static final int LEAST_NUMBER_WIDTH = 9;

  /** A column holds text if {@code decimals} is negative. {@code key} is its name in JSON. */
  record Column(String key, String heading, int decimals) {
    static Column text(String key) {
      return new Column(key, key, -1);
    }

    String show(Object value) {
      if (isMissing(value)) {
        return "-";
      }
      return value instanceof Number number
          ? String.format(Locale.ROOT, "%." + decimals + "f", number.doubleValue())
          : value.toString();
    }

    String pad(String text) {
      int width = decimals < 0 ? -TEXT_WIDTH : Math.max(LEAST_NUMBER_WIDTH, heading.length());
      return String.format(Locale.ROOT, "%" + width + "s", text);
    }
  }

  private final String name;
  private final List<Column> columns;
  private final Output output;
  private final List<List<Object>> rows = new ArrayList<>();

  Table(String name, List<Column> columns, Output output) {
    this.name = name;
    this.columns = columns;
    this.output = output;
    print(columns.stream().map(Column::heading).toList());
  }

  void add(Object... values) {
    rows.add(List.of(values));
    print(List.of(values));
  }

  void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(name);
    for (List<Object> row : rows) {
      json.writeStartObject();
      for (int index = 0; index < columns.size(); index++) {
        Column column = columns.get(index);
        json.writeFieldName(column.key());
        if (column.decimals() < 0) {
          json.writeString(column.show(row.get(index)));
        } else if (isMissing(row.get(index))) {
          json.writeNull();
        } else {
          json.writeNumber(column.show(row.get(index)));
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static boolean isMissing(Object value) {
    return value instanceof Double figure && !Double.isFinite(figure);
  }

  private void print(List<?> values) {
    if (!output.isJson()) {
      List<String> cells = new ArrayList<>();
      for (Column column : columns) {
        cells.add(column.pad(column.show(values.get(cells.size()))));
      }
      output.line("%s", String.join("  ", cells));
    }
  }
}
