package dev.navbake.internal.bake.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.navbake.Engine;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.section.plan.ByteSizes;
import dev.navbake.internal.format.BoxGraph;
import dev.navbake.internal.format.EndLookup;
import dev.navbake.internal.format.GateSide;
import dev.navbake.internal.format.Header;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.format.Lists;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.format.Sources;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What {@code inspect} tells of a baked file. */
final class NavReport {
  private record Count(String field, String label, int value) {}

  private final Path path;
  private final NavMap map;
  private final NavFile file;
  private final ByteBuffer bytes;
  private final LevelFacts level;
  private final List<Count> counts = new ArrayList<>();

  NavReport(Path path) throws IOException {
    this.path = path;
    MapFile opened = MapFile.open(path);
    map = opened.map();
    file = opened.sections();
    bytes = Sources.map(path.toFile()).order(ByteOrder.LITTLE_ENDIAN);
    try {
      count();
      level = new LevelFacts(opened);
    } catch (IndexOutOfBoundsException | IllegalStateException e) {
      throw NavFiles.falseData(path, e);
    }
  }

  void print(Output output) throws IOException {
    if (output.isJson()) {
      output.object(this::writeJson);
      return;
    }
    String row = "%-20s %s";
    output.line(row, "file", path);
    output.line(row, "bytes", bytes.limit() + " (" + ByteSizes.format(bytes.limit()) + ")");
    output.line(row, "format version", file.version);
    output.line(row, "size", map.width() + " x " + map.height());
    output.line(row, "movement", map.movement());
    output.line(row, "agent size", map.agentSize());
    output.line(
        row, "engines", map.engines().stream().map(Engine::id).collect(Collectors.joining(", ")));
    output.line(row, "default engine", EngineChoice.fastest(map));
    level.describe((label, value) -> output.line(row, label, value));
    counts.forEach(count -> output.line(row, count.label, count.value));
    output.line("%n%-20s %10s", "section", "bytes");
    sections().forEach((name, length) -> output.line("%-20s %10d", name, length));
    level.printDoors(output);
  }

  private void writeJson(JsonGenerator json) throws IOException {
    json.writeStringField("file", path.toString());
    json.writeNumberField("bytes", bytes.limit());
    json.writeNumberField("formatVersion", file.version);
    json.writeNumberField("width", map.width());
    json.writeNumberField("height", map.height());
    json.writeStringField("movement", map.movement().id());
    json.writeNumberField("agentSize", map.agentSize());
    Output.strings(json, "engines", map.engines());
    json.writeStringField("defaultEngine", EngineChoice.fastest(map).id());
    for (Count count : counts) {
      json.writeNumberField(count.field, count.value);
    }
    json.writeObjectFieldStart("sections");
    for (Map.Entry<String, Integer> section : sections().entrySet()) {
      json.writeNumberField(section.getKey(), section.getValue());
    }
    json.writeEndObject();
    level.write(json);
  }

  private void count() {
    add("walkableCells", "walkable cells", walkableCells());
    add("regions", "regions", file.regions.count());
    if (file.has(Section.JUMP_POINTS)) {
      ByteBuffer section = file.section(Section.JUMP_POINTS);
      add("nodes", "nodes (jump points)", new JumpPoints(section, file.width, file.height).count());
    }
    if (file.has(Section.BOX_GRAPH)) {
      int runs = new BoxGraph(file.section(Section.BOX_GRAPH)).sourceCount();
      add("dijkstraRuns", "Dijkstra runs", runs);
    }
    if (file.has(Section.END_LOOKUP) && file.has(Section.PRUNED_ARCS)) {
      int before = file.section(Section.END_LOOKUP).getInt(EndLookup.UNPRUNED_COUNT);
      add("arcs", "arcs before pruning", before);
      add("arcsAfterPruning", "arcs after pruning", arcsIn(Section.PRUNED_ARCS));
    } else if (file.has(Section.ARCS)) {
      add("arcs", "arcs", arcsIn(Section.ARCS));
    }
    if (file.has(Section.HUBS)) {
      add("hubs", "hubs", new HubLabels(file.section(Section.HUBS), file.width).hubCount());
    }
    if (file.has(Section.GATES)) {
      GateSide side = new GateSide(file.section(Section.GATES), /* isInward= */ false, file.grid);
      add("gates", "gates", side.gateCount());
    }
  }

  private void add(String field, String label, int value) {
    counts.add(new Count(field, label, value));
  }

  private int walkableCells() {
    int count = 0;
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        count += map.isWalkable(x, y) ? 1 : 0;
      }
    }
    return count;
  }

  private int arcsIn(Section section) {
    Lists arcs = new Lists(file.section(section), 0);
    return (arcs.end() - arcs.start(0)) / Integer.BYTES;
  }

  /** From the section table, which also has the sections that this release does not know. */
  private Map<String, Integer> sections() {
    Map<String, Integer> lengths = new LinkedHashMap<>();
    for (int index = 0; index < bytes.getChar(Header.SECTION_COUNT); index++) {
      int entry = Header.entry(index);
      lengths.put(
          Section.labelOf(bytes.getInt(entry + Header.ENTRY_TYPE)),
          bytes.getInt(entry + Header.ENTRY_LENGTH));
    }
    return lengths;
  }
}
