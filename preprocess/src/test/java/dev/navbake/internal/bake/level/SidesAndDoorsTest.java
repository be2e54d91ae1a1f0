package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.navbake.Door;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SidesAndDoorsTest extends BakedLevelTestBase {
  @ParameterizedTest
  @CsvSource({
    "--wall left:tile:1, 01|11",
    "--wall right:tile:1, 11|21",
    "--wall top:tile:1, 10|11",
    "--wall BOTTOM:tile:1, 11|12",
    "--no-entry left:tile:1, 01>11",
    "--no-entry bottom:tile:1, 12>11",
    "--no-entry bottom:tile:1 --flip-y, 10>11",
    "--wall top:tile:1 --flip-y, 11|12"
  })
  void aSideIsAsTheEditorShowsIt(String options, String expected) throws IOException {
    assertEquals(expected, barred(write("a.csv", "0,0,0\n0,1,0\n0,0,0"), options));
  }

  @Test
  void aTileOfManyCellsHasOneWall() throws IOException {
    assertEquals(
        "10|20 11|21",
        barred(tmx(2, 1, layer("name='F'", "0,1")), "--wall left:layer:F --cell-size 5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "x='10'><polyline points='0,0 0,20'/>; 00|10 01|11",
        "x='11'><polyline points='0,1 -2,9'/>; 00|10",
        "y='10'><polyline points='0,0 20,0 20,20'/>; 00|01 10|11 11|21 12|22",
        "x='10' y='10' width='10' height='10'>; 10|11 01|11 11|21 11|12",
        "x='10' y='0' height='10'>; 00|10",
        "><polyline points='0,0 30,30'/>; 00|01 01|11 11|12 12|22"
      })
  void aLinePartsTheCellsOnEitherSideOfIt(String object, String expected) throws IOException {
    assertEquals(
        expected,
        barred(tmx(3, 3, objects("<object " + object + "</object>")), "--wall lines:layer:O"));
  }

  @Test
  void aClosedLineLetsNothingThrough() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 25; round++) {
      // Corners on half cells, so that lines run through centres, all round cell 4,4.
      String points =
          "%d,%d %d,%d %d,%d %d,%d"
              .formatted(
                  IntStream.of(0, 0, 1, 0, 1, 1, 0, 1)
                      .mapToObj(far -> 10 + 45 * far + 5 * random.nextInt(6))
                      .toArray());
      Path map = tmx(9, 9, objects("<object><polygon points='" + points + "'/></object>"));
      assertFalse(
          bake(map, "--wall lines:layer:O --movement corner-cutting").isConnected(4, 4, 0, 0),
          points);
    }
  }

  @Test
  void collisionShapesAndExceptionsWorkOnLines() throws IOException {
    String tileset =
        "<tileset firstgid='1' tilewidth='10' tileheight='10'><tile id='0'><objectgroup>"
            + "<object type='fence' width='1' height='10'/><object type='rail'><polyline points='10,0 10,10'/></object>"
            + "</objectgroup></tile></tileset>";
    Path map =
        tmx(
            3,
            2,
            tileset
                + layer("name='F'", "0,1,0,0,1,0")
                + objects("<object name='gate' x='20' y='10' width='10' height='10'/>"));
    assertEquals("10|20 11|21", barred(map, "--wall lines:shapes:class:rail"));
    assertEquals("10|20", barred(map, "--wall lines:shapes:class:rail --except object:gate"));
    assertEquals("", barred(map, "--wall lines:layer:F"));
    assertContains("a tile has no lines; give a side", err);
  }

  @Test
  void refusesWhatIsNoSide() throws IOException {
    Path map = write("a.csv", "0,1");
    assertBakeRefused("left, right, top, bottom or lines, not 'up'", map, "--wall up:tile:1");
    assertBakeRefused("left, right, top or bottom, not 'lines'", map, "--no-entry lines:tile:1");
    assertBakeRefused("'tile:7' names nothing", map, "--wall top:tile:7");
  }

  @Test
  void aDoorIsAnObjectOrAGroupAndIsBakedOpen() throws IOException {
    String things =
        "<object name='gate' type='door' x='0' y='20' width='20' height='10'/>"
            + "<object name='hatch' type='door' x='25' y='25'><point/></object>";
    Path map =
        tmx(
            4,
            3,
            TILESET
                + layer("name='W'", "1,1,1,1,1,1,1,1,1,1,1,1")
                + layer("name='D'", "1,1,0,1,0,0,1,0,0,0,0,0")
                + objects(things));
    String options = "--blocked layer:W --door layer:D --door class:door --door object:gate";
    assertEquals("..#. ##.# ...#", grid(map, options));
    assertEquals("[gate 0,2 1,2, hatch 2,2,  0,0 1,0,  3,0,  2,1]", doors(map, options));
    assertEquals("[gate 0,0 1,0]", doors(map, "--blocked layer:W --door object:gate --flip-y"));
    assertEquals(
        "[gate 0,2 1,2]", doors(map, "--blocked layer:W --door class:door --except object:hatch"));
  }

  private String doors(Path level, String options) throws IOException {
    List<String> doors = new ArrayList<>();
    for (Door door : bake(level, options).doors()) {
      doors.add(
          door.name()
              + IntStream.range(0, door.cellCount())
                  .mapToObj(i -> " " + door.x(i) + "," + door.y(i))
                  .collect(Collectors.joining()));
    }
    return doors.toString();
  }
}
