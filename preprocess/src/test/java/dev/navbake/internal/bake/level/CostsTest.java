package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.navbake.NavMap;
import dev.navbake.bake.Baker;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostsTest extends BakedLevelTestBase {
  @Test
  void aLetterWithACostIsWalkable() throws IOException {
    Path map = letters(".STw@x");
    assertEquals(
        "1 2 3 5 # 0.25",
        costs(
            map,
            "--cost 2:tile:S --cost 3:tile:t --cost 5:tile:W --cost .25:tile:X --cost 9:tile:G"));
    assertEquals("", err);
    assertEquals("1 # # 5 # #", costs(map, "--cost 5:tile:W --blocked tile:S,X"));
    assertBakeRefused("unknown cell 'x'", map, "--cost 2:tile:S");
  }

  @Test
  void aLaterOptionWinsAcrossBothKinds() throws IOException {
    Path map = tmx(4, 1, TILESET + layer("name='G'", "1,2,4,0"));
    assertEquals("7 3 0.5 1", costs(map, "--cost 7:layer:G --cost-property cost"));
    assertEquals("7 7 7 1", costs(map, "--cost-property cost --cost 7:layer:G"));
    assertEquals("7 3 9 1", costs(map, "--cost 7:layer:G --cost-property cost --cost=9:tile:4"));
    assertEquals("", err);
  }

  @Test
  void whatLiesAboveWinsButTheDearestTileOfALayer() throws IOException {
    String road =
        objects("<object x='20' width='10' height='10'>" + property("cost", "0.25") + "</object>");
    assertEquals(
        "0.5 3 0.25",
        costs(
            tmx(3, 1, TILESET + layer("name='G'", "2,2,2") + layer("name='R'", "4,1,0") + road),
            "--cost-property cost"));
    assertEquals(
        "3 3",
        costs(
            tmx(4, 1, TILESET + layer("name='G'", "2,4,4,2")),
            "--cost-property cost --cell-size 20"));
  }

  @Test
  void aBlockedCellKeepsItsCostForWhenItIsDug() throws IOException {
    NavMap map =
        bake(
            tmx(3, 1, TILESET + layer("name='G'", "1,2,1")),
            "--blocked tile:2 --cost-property cost");
    var live = map.newLiveMap();
    live.setWalkable(1, 0, true);
    assertEquals(4, live.newFinder().distance(0, 0, 2, 0), 1e-6);
  }

  @Test
  void aBridgeIsSparedTheWatersCostButHasItsOwn() throws IOException {
    Path map =
        tmx(3, 1, TILESET + layer("name='Water'", "2,2,2") + layer("name='Bridge'", "0,1,4"));
    assertEquals("5 1 1", costs(map, "--cost 5:layer:Water --except layer:Bridge"));
    assertEquals("3 1 0.5", costs(map, "--cost-property cost --except layer:Bridge"));
    assertEquals(
        "# 2 2", costs(map, "--blocked layer:Water --cost 2:layer:Bridge --except layer:Bridge"));
  }

  @Test
  void anImageTakesCostsByColourAndKeepsItsDarkWalls() throws IOException {
    BufferedImage image = new BufferedImage(6, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 6, 1, new int[] {0xFFFFFF, 0x004000, 0x004000, 0, 0x0000FF, 0xFFFFFF}, 0, 6);
    Path file = folder.resolve("a.png");
    ImageIO.write(image, "png", file.toFile());
    assertEquals("1 3 3 # 2 1", costs(file, "--cost 3:color:004000 --cost 2:color:0000FF"));
    BufferedImage taller = new BufferedImage(6, 2, BufferedImage.TYPE_INT_RGB);
    taller.setRGB(0, 0, 6, 2, image.getRGB(0, 0, 6, 1, null, 0, 6), 0, 0);
    ImageIO.write(taller, "png", file.toFile());
    assertEquals("3 # 1", costs(file, "--cost 3:color:004000 --cell-size 2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0", "-1", "NaN", "Infinity", "1000.01", "0.001", "1.234", "x", "1e999", "0x10"})
  void aBadCostNamesItsRuleTileOrObject(String cost) throws IOException {
    assertBakeRefused(
        "the rule 'tile:S': a cost must be", letters(".S"), "--cost=" + cost + ":tile:S");
    String tileset =
        "<tileset firstgid='1'><tile id='0'>" + property("c", cost) + "</tile></tileset>";
    assertBakeRefused(
        "'c' of tile 1 on layer 'G': a cost must be",
        tmx(1, 1, tileset + layer("name='G'", "1")),
        "--cost-property c");
    assertBakeRefused(
        "object 7 'bog' on layer 'O'",
        tmx(
            1,
            1,
            objects(
                "<object id='7' name='bog' width='9' height='9'>"
                    + property("c", cost)
                    + "</object>")),
        "--cost-property c");
  }

  @Test
  void aMisspeltPropertyGetsThoseThatHoldCosts() throws IOException {
    assertBakeRefused(
        "These properties fit:\n  cost  2 cells",
        tmx(3, 1, TILESET + layer("name='L'", "2,3,4")),
        "--cost-property cst");
    assertBakeRefused(
        "No property of it holds a cost", tmx(1, 1, layer("name='L'", "0")), "--cost-property cst");
  }

  @Test
  void theLimitsThemselvesAreTaken() throws IOException {
    assertEquals("0.01 1000", costs(letters(".S"), "--cost 0.01:tile:. --cost 1000:tile:S"));
    assertBakeRefused("--cost takes N:RULE", letters(".S"), "--cost tile:S");
    assertThrows(IllegalArgumentException.class, () -> new Baker().cost(Double.NaN, "tile:S"));
  }

  @Test
  void aDiagonalHasTheLengthGiven() throws IOException {
    Path map = write("a.csv", "0,0\n0,0\n1,1");
    assertEquals(
        1.0001,
        bake(map, "--blocked tile:1 --diagonal-cost 1.0001").newFinder().distance(0, 0, 1, 1),
        1e-6);
    for (String length : List.of("0.99", "2.01", "1.41421", "x")) {
      assertBakeRefused("from 1 to 2 with at most four decimals", map, "--diagonal-cost " + length);
    }
    Baker.Walkability open = (x, y) -> true;
    assertEquals(
        new Baker().toBuffer(2, 2, open),
        new Baker().diagonalCost(Math.sqrt(2)).toBuffer(2, 2, open));
  }

  @Test
  void inspectSuggestsTheNumbers() throws IOException {
    String others =
        "<object id='1' width='9' height='9'><properties><property name='label' value='x'/>"
            + "<property name='to' type='object' value='1'/></properties></object>";
    Path map = tmx(3, 1, TILESET + layer("name='G'", "1,2,4") + objects(others));
    assertEquals(
        List.of(new RuleCount("cost", 2)),
        Levels.describe(map, LevelOptions.NONE).get(0).costProperties());
    run("inspect", map.toString());
    assertContains("property for --cost-property", out);
  }

  private Path letters(String row) throws IOException {
    return write("a.map", "type octile\nheight 1\nwidth " + row.length() + "\nmap\n" + row);
  }
}
