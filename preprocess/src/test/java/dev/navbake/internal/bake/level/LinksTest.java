package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.NavMap;
import dev.navbake.bake.Baker;
import dev.navbake.internal.grid.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest extends BakedLevelTestBase {
  private static final String WALL = "<object id='9' name='wall' x='10' width='10' height='20'/>";

  @Test
  void aLinkGoesOneWayBetweenTheCellsThatQueriesName() throws IOException {
    Path map = write("a.csv", "0,1,0\n1,1,0");
    NavMap plain = bake(map, "--blocked tile:1 --link 0,0:2,0:2.5");
    assertEquals(3.5, plain.newFinder().distance(0, 0, 2, 1), 1e-6);
    assertFalse(plain.isConnected(2, 0, 0, 0));
    assertEquals(
        1,
        bake(map, "--blocked tile:1 --flip-y --link 0,1:2,0").newFinder().distance(0, 1, 2, 0),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0:1,0|the link 0,0:1,0 ends at 1,0, which is blocked",
        "1,0:0,0|starts at 1,0, which is blocked",
        "0,0:2,0 --flip-y|starts at 0,0, which is blocked",
        "0,0:3,0|ends at 3,0, off the map of 3 x 2",
        "0,0:0,-1|off the map",
        "2,1:2,1|to itself",
        "0,0:2,0:0|a link's cost must be",
        "0,0:2,0:1000000.01|0.01 to 1,000,000",
        "0,0|--link takes X,Y:X,Y"
      })
  void aBadLinkIsNamed(String link, String words) throws IOException {
    assertBakeRefused(words, write("a.csv", "0,1,0\n1,1,0"), "--blocked tile:1 --link " + link);
  }

  @Test
  void aGeneratedLevelTakesLinksUpToTheLimit() throws IOException {
    Baker baker = new Baker().link(0, 0, 2, 0);
    assertTrue(NavMap.wrap(baker.toBuffer(3, 1, (x, y) -> x != 1)).isConnected(0, 0, 2, 0));
    IntStream.range(0, Limits.MAX_LINKS).forEach(i -> baker.link(2, 0, 0, 0));
    assertContains(
        "65,536 links",
        assertThrows(IOException.class, () -> baker.toBuffer(3, 1, (x, y) -> x != 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<property name='to' type='object' value='2'/>",
        "<property name='to' value='up'/>",
        "<property name='to' type='list'><item type='object' value='0'/><item type='object' value='2'/></property>"
      })
  void anObjectLeadsToTheOneThatItsFieldNames(String property) throws IOException {
    NavMap map =
        bake(stairs(property, "x='25' y='15'"), "--blocked object:wall --links to --flip-y");
    assertEquals(1, map.newFinder().distance(0, 1, 2, 0), 1e-6);
    assertFalse(map.isConnected(2, 0, 0, 1));
  }

  @Test
  void aBadReferenceNamesItsObjects() throws IOException {
    String options = "--blocked object:wall --links to";
    String toUp = "<property name='to' type='object' value='2'/>";
    assertBakeRefused(
        "from object 1 'down' on layer 'O' to object 2 'up' on layer 'O' ends at 1,0, which is blocked",
        stairs(toUp, "x='15' y='5'"),
        options);
    assertBakeRefused("off the map", stairs(toUp, "x='-5' y='5'"), options);
    assertBakeRefused(
        "leads to '5', which is no one object", stairs(toUp.replace('2', '5'), ""), options);
    assertBakeRefused("'--links to' names nothing", stairs("", ""), options);
  }

  @Test
  void aFieldThatIsMisspeltOrOnTilesIsExplained() throws IOException {
    Path tiles = tmx(3, 1, TILESET + layer("name='L'", "1,2,3"));
    assertBakeRefused("by which one object refers to another", tiles, "--links object:up");
    bake(tiles, "--blocked class:wall --links cost");
    assertContains("'--links cost' makes no link, as only tiles have that property", err);
    bake(tmx(2, 1, TILESET + layer("name='L'", "1,3")), "--blocked class:wall --links cost");
    assertEquals("", err, "a level may have no links");
  }

  private Path stairs(String property, String end) throws IOException {
    return tmx(
        3,
        2,
        objects(
            WALL
                + "<object id='1' name='down' width='10' height='10'><properties>"
                + property
                + "</properties></object><object id='2' name='up' "
                + end
                + "><point/></object>"));
  }
}
