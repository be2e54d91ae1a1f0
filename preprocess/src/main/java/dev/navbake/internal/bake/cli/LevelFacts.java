package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.navbake.Door;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.tools.check.Cell;
import dev.navbake.internal.bake.tools.check.QuerySets;
import dev.navbake.internal.bake.tools.render.BarredSide;
import dev.navbake.internal.format.Frame;
import dev.navbake.internal.grid.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code inspect} tells of the level in a baked file: features, world and doors. */
final class LevelFacts {
  private static final int MOST_CELLS_SHOWN = 8;
  private static final MathContext SHOWN_DIGITS = new MathContext(10);

  private final Surface surface;
  private final boolean isPlain;
  private final Frame frame;
  private final List<Door> doors;
  private final DoubleSummaryStatistics costs;
  private final long thinWalls;
  private final long oneWaySides;

  LevelFacts(MapFile file) throws InputException {
    NavMap map = file.map();
    surface = file.surface();
    isPlain = QuerySets.isPlain(map);
    frame = file.sections().frame;
    doors = map.doors();
    costs =
        IntStream.range(0, map.width() * map.height())
            .mapToDouble(cell -> map.cost(cell % map.width(), cell / map.width()))
            .filter(Double::isFinite)
            .summaryStatistics();
    List<BarredSide> sides = BarredSide.allOf(file.sections(), surface);
    thinWalls = sides.stream().filter(BarredSide::isWall).count();
    oneWaySides = sides.size() - thinWalls;
  }

  /** Hands over a label and a value for each line. */
  void describe(BiConsumer<String, Object> rows) {
    String none = isPlain ? "none" : "none that this unit meets";
    rows.accept("features", surface.isPlain() ? none : String.join(", ", surface.features()));
    if (!surface.isPlain()) {
      rows.accept("cell costs", shown(leastCost()) + " to " + shown(mostCost()));
      rows.accept("diagonal cost", shown(diagonalCost()));
      rows.accept("thin walls", thinWalls);
      rows.accept("one-way sides", oneWaySides);
      rows.accept("links", surface.links().size());
    }
    rows.accept("world origin", shown(frame.originX) + ", " + shown(frame.originY));
    rows.accept("a column adds", shown(frame.acrossX) + ", " + shown(frame.acrossY));
    rows.accept("a row adds", shown(frame.downX) + ", " + shown(frame.downY));
    rows.accept("row 0", frame.isFlipped ? "bottom (--flip-y)" : "top");
    rows.accept("doors", doors.size());
  }

  void printDoors(Output output) {
    if (!doors.isEmpty()) {
      output.line("%n%-5s %-14s %s", "door", "name", "cells");
    }
    for (int index = 0; index < doors.size(); index++) {
      Door door = doors.get(index);
      List<Cell> cells = QuerySets.cellsOf(door);
      String first =
          cells.stream()
              .limit(MOST_CELLS_SHOWN)
              .map(Cell::toString)
              .collect(Collectors.joining(" "));
      int rest = cells.size() - MOST_CELLS_SHOWN;
      String name = door.name().isEmpty() ? "-" : Text.quote(door.name());
      output.line("%-5d %-14s %s%s", index, name, first, rest > 0 ? " and " + rest + " more" : "");
    }
  }

  void write(JsonGenerator json) throws IOException {
    Output.strings(json, "features", surface.features());
    json.writeNumberField("leastCost", leastCost());
    json.writeNumberField("mostCost", mostCost());
    json.writeNumberField("diagonalCost", diagonalCost());
    json.writeNumberField("thinWalls", thinWalls);
    json.writeNumberField("oneWaySides", oneWaySides);
    json.writeNumberField("links", surface.links().size());
    json.writeObjectFieldStart("world");
    write("origin", frame.originX, frame.originY, json);
    write("column", frame.acrossX, frame.acrossY, json);
    write("row", frame.downX, frame.downY, json);
    json.writeBooleanField("flipY", frame.isFlipped);
    json.writeEndObject();
    json.writeArrayFieldStart("doors");
    for (Door door : doors) {
      json.writeStartObject();
      json.writeStringField("name", door.name());
      Output.cells(json, "cells", QuerySets.cellsOf(door));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private double leastCost() {
    return costs.getCount() == 0 ? 1 : costs.getMin();
  }

  private double mostCost() {
    return costs.getCount() == 0 ? 1 : costs.getMax();
  }

  private double diagonalCost() {
    boolean isRoot = surface.diagonal() == Surface.ROOT_OF_TWO;
    return isRoot ? Math.sqrt(2) : (double) surface.diagonal() / Limits.DIAGONAL_PARTS;
  }

  /** Adding 0 drops the sign of a negative zero. */
  private static void write(String field, double x, double y, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(new double[] {x + 0.0, y + 0.0}, 0, 2);
  }

  private static String shown(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
