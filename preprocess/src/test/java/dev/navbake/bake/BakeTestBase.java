package dev.navbake.bake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A folder of a test's own, and ways to put levels in it. */
public abstract class BakeTestBase {
  protected static final Path TESTDATA = Path.of("..", "testdata");
  protected static final Path KEEP = TESTDATA.resolve("maps/keep.map");

  @TempDir protected Path dir;

  protected Path write(String name, String text) throws IOException {
    Path file = dir.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  protected Path map(String name, String... rows) throws IOException {
    String header = "type octile\nheight " + rows.length + "\nwidth " + rows[0].length();
    return write(name, header + "\nmap\n" + String.join("\n", rows) + "\n");
  }

  protected Path map(String name) throws IOException {
    return map(name, "....", ".@@.", "....");
  }

  /** A Tiled map of two cells, whose second tile is solid in a {@link #tileset}. */
  protected Path tiled(String name, String tileset) throws IOException {
    return write(
        name,
        """
        <map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8">
         <tileset firstgid="1" source="%s"/>
         <layer name="Ground" width="2" height="1"><data encoding="csv">1,2</data></layer>
        </map>
        """
            .formatted(tileset));
  }

  protected Path tileset(String name) throws IOException {
    return write(
        name,
        """
        <tileset name="t" tilewidth="8" tileheight="8" tilecount="2" columns="2">
         <tile id="1"><properties><property name="solid" value="true"/></properties></tile>
        </tileset>
        """);
  }

  /** An LDtk project whose levels have two cells, one of them on the layer Walls. */
  protected Path project(String name, String... levels) throws IOException {
    String level =
        """
        {"identifier": "%s", "pxWid": 16, "pxHei": 8, "layerInstances": [
          {"__identifier": "Walls", "__type": "IntGrid", "__cWid": 2, "__cHei": 1,
           "__gridSize": 8, "layerDefUid": 1, "intGridCsv": [0, 1]}]}
        """;
    return write(
        name,
        """
        {"jsonVersion": "1.5.3", "defaultGridSize": 8, "worldLayout": "LinearHorizontal",
         "levels": [%s], "defs": {"layers": [
          {"identifier": "Walls", "__type": "IntGrid", "uid": 1, "gridSize": 8}]}}
        """
            .formatted(String.join(",", Stream.of(levels).map(level::formatted).toList())));
  }

  /** Every file below a folder, hidden ones too, sorted. */
  protected static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}
