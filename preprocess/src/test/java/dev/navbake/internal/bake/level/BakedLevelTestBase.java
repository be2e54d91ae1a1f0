package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.cli.Main;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Surface.Side;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Bakes small levels from the command line, and draws what a game would find in them. */
abstract class BakedLevelTestBase extends LevelTestBase {
  /** Tile 1 is plain, 2 costs 3, 3 is of the class "wall" and 4 costs a half. */
  static final String TILESET =
      """
      <tileset firstgid='1' tilewidth='10' tileheight='10'>
       <tile id='1'><properties><property name='cost' type='int' value='3'/></properties></tile>
       <tile id='2' type='wall'/>
       <tile id='3'><properties><property name='cost' type='float' value='0.5'/></properties></tile>
      </tileset>""";

  /** What the last command wrote. */
  String out;

  String err;

  int run(String... args) {
    ByteArrayOutputStream results = new ByteArrayOutputStream();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = Main.run(args, results, messages);
    out = results.toString(StandardCharsets.UTF_8);
    err = messages.toString(StandardCharsets.UTF_8);
    return status;
  }

  NavMap bake(Path level, String options) throws IOException {
    assertEquals(0, runBake(level, options), () -> err);
    return NavMap.wrap(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.nav"))));
  }

  void assertBakeRefused(String words, Path level, String options) {
    assertEquals(2, runBake(level, options), () -> out + err);
    assertContains(words, err);
  }

  /** The rows, parted by spaces, with '#' for blocked. */
  String grid(Path level, String options) throws IOException {
    NavMap map = bake(level, options);
    return picture(Grid.of(map.width(), map.height(), map::isWalkable));
  }

  /** The cost of each cell, with '/' between rows. */
  String costs(Path level, String options) throws IOException {
    NavMap map = bake(level, options);
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < map.height(); y++) {
      List<String> row = new ArrayList<>();
      for (int x = 0; x < map.width(); x++) {
        row.add(
            map.isWalkable(x, y)
                ? BigDecimal.valueOf(map.cost(x, y)).stripTrailingZeros().toPlainString()
                : "#");
      }
      rows.add(String.join(" ", row));
    }
    return String.join("/", rows);
  }

  /** The straight steps between open cells that cannot be taken: "a|b" either way, or "a>b". */
  String barred(Path level, String options) throws IOException {
    NavMap map = bake(level, options);
    PathFinder finder = map.newFinder();
    List<String> barred = new ArrayList<>();
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        for (Side side : List.of(Side.RIGHT, Side.BOTTOM)) {
          int toX = x + side.dx;
          int toY = y + side.dy;
          if (map.isWalkable(x, y) && map.isWalkable(toX, toY)) {
            boolean there = finder.distance(x, y, toX, toY) != 1;
            boolean back = finder.distance(toX, toY, x, y) != 1;
            if (there || back) {
              barred.add(
                  there
                      ? "" + x + y + (back ? "|" : ">") + toX + toY
                      : "" + toX + toY + ">" + x + y);
            }
          }
        }
      }
    }
    return String.join(" ", barred);
  }

  /** A Tiled map whose tiles are 10 pixels wide. */
  Path tmx(int width, int height, String content) throws IOException {
    return tmx("a.tmx", width, height, content);
  }

  Path tmx(String name, int width, int height, String content) throws IOException {
    String size = "width='" + width + "' height='" + height + "'";
    return writeQuoted(
        name,
        "<map orientation='orthogonal' tilewidth='10' tileheight='10' "
            + size
            + ">"
            + content.replace("SIZE", size)
            + "</map>");
  }

  /** A layer of the map's size. More attributes may follow the name. */
  static String layer(String attributes, String gids) {
    return "<layer SIZE " + attributes + "><data encoding='csv'>" + gids + "</data></layer>";
  }

  static String objects(String objects) {
    return "<objectgroup name='O'>" + objects + "</objectgroup>";
  }

  static String property(String name, String value) {
    return "<properties><property name='" + name + "' value='" + value + "'/></properties>";
  }

  private int runBake(Path level, String options) {
    String output = folder.resolve("out.nav").toString();
    List<String> args =
        new ArrayList<>(List.of("bake", level.toString(), "--engine=astar", "-o", output));
    Stream.of(options.split(" ")).filter(word -> !word.isEmpty()).forEach(args::add);
    return run(args.toArray(new String[0]));
  }
}
