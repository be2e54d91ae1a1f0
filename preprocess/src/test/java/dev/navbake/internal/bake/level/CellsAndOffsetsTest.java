package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.internal.bake.core.Grid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsAndOffsetsTest extends BakedLevelTestBase {
  @ParameterizedTest
  @CsvSource({
    "0.9, ##.#.., ..#.##",
    "-0.9, ##.#.., ..#.##",
    "1, #####., #.####",
    "5, #####., #.####",
    "-5, ####.., .#####",
    "10.5, .##.#., #..#.#"
  })
  void aMovedLayerBlocksWhatItTouchesAndOpensWhatItCovers(String offset, String walls, String floor)
      throws IOException {
    Path map =
        tmx(
            6,
            1,
            "<group offsetx='" + offset + "'>" + layer("name='L'", "1,1,0,1,0,0") + "</group>");
    assertEquals(walls, grid(map, "--blocked layer:L"));
    assertEquals(floor, grid(map, "--walkable layer:L"));
  }

  @Test
  void aNudgedLayerOfObjectsKeepsItsCells() throws IOException {
    assertEquals(
        "#.",
        picture(
            tmx(
                2,
                1,
                "<objectgroup name='O' offsetx='0.7'><object width='10' height='10'/></objectgroup>"),
            "layer:O"));
  }

  @Test
  void tilesOfSeveralRulesAndLayersCoverACellTogether() throws IOException {
    Path map =
        tmx(3, 1, layer("name='A' offsetx='5'", "1,0,2") + layer("name='B' offsetx='5'", "0,3,0"));
    assertEquals("#..", grid(map, "--walkable tile:1,2 --walkable layer:B"));
    assertEquals("###", grid(map, "--walkable layer:B"));
    assertContains("cover no whole cell", err);
  }

  /** Against a picture of the level in single pixels. */
  @Test
  void anySizeOfCellAgreesWithThePixelsUnderIt() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      int[] gids = random.ints(36, 0, 8).map(draw -> Math.min(draw, 1)).toArray();
      int size = 2 + random.nextInt(9) * (1 + random.nextInt(3));
      int offset = size < 10 ? random.nextInt(21) - 10 : 0;
      String data =
          Arrays.stream(gids).mapToObj(Integer::toString).collect(Collectors.joining(","));
      Path map = tmx(6, 6, layer("name='L' offsetx='" + offset + "'", data));
      Grid.CellTest hasTile =
          (x, y) ->
              x >= offset && x < 60 + offset && y < 60 && gids[y / 10 * 6 + (x - offset) / 10] != 0;
      int side = (60 + size - 1) / size;
      Grid untouched = Grid.of(side, side, (x, y) -> count(hasTile, x, y, size) == 0);
      Grid covered = Grid.of(side, side, (x, y) -> count(hasTile, x, y, size) == size * size);
      assertEquals(picture(untouched), grid(map, "--blocked layer:L --cell-size " + size));
      assertEquals(picture(covered), grid(map, "--walkable layer:L --cell-size " + size));
    }
  }

  @Test
  void anImageTakesACellSizeButAGridOfTextHasNoPixels() throws IOException {
    Path image = write("a.pgm", "P2 4 2 1\n1 1 1 0\n1 1 1 1");
    assertEquals(".#", grid(image, "--cell-size 2"));
    assertEquals("......## ......## ........ ........", grid(image, "--cell-size 0.5"));
    assertEquals(".#", grid(write("a.csv", "0,1"), "--blocked tile:1 --cell-size 4"));
    assertContains("--cell-size was ignored", err);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0001", "1e-300", "4.9e-324"})
  void aTinyCellIsRefused(String size) throws IOException {
    assertBakeRefused(
        "give a larger --cell-size",
        tmx(2, 1, layer("name='L'", "0,1")),
        "--blocked layer:L --cell-size " + size);
    // The pixels are missing, so it is refused before they are read.
    assertBakeRefused(
        "give a larger --cell-size", write("a.pgm", "P5 8000 8000 255\n"), "--cell-size " + size);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "NaN", "1e999", "big"})
  void aCellSizeIsOverZero(String size) throws IOException {
    assertBakeRefused("no number of pixels over 0", write("a.csv", "0"), "--cell-size=" + size);
  }

  private static int count(Grid.CellTest pixels, int x, int y, int size) {
    return Grid.of(size, size, (dx, dy) -> pixels.test(x * size + dx, y * size + dy)).openCount();
  }
}
