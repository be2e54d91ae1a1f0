package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiledObjectsTest extends LevelTestBase {
  private static final String ORTHOGONAL = "orientation='orthogonal' tilewidth='10'";
  private static final String ISOMETRIC = "orientation='isometric' tilewidth='20'";

  /** A tile of 2 x 2 cells whose top right quarter is solid. */
  private static final String TILESET =
      """
      <tileset firstgid='1' tilewidth='20' tileheight='20'><tile id='0' type='rock'>
       <properties><property name='solid' value='true'/></properties>
       <objectgroup><object x='10' y='0' width='10' height='10'/></objectgroup>
      </tile></tileset>""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "x='10' y='10' width='20' height='10'>|.... .##. .... ....",
        "x='9' y='10' width='2' height='11'>|.... ##.. ##.. ....",
        "x='-90' y='30' width='1e12' height='50'>|.... .... .... ####",
        "x='20' y='0' width='30' height='10' rotation='90'>|.#.. .#.. .#.. ....",
        "x='20' y='0' width='28.2843' height='28.2843' rotation='45'>|.##. #### #### .##.",
        "x='6' y='6' width='28' height='28'><ellipse/>|.##. #### #### .##.",
        "x='6' y='6' width='48' height='28'><capsule/>|.### #### #### .###",
        "x='0' y='0'><polygon points='0,0 40,40 0,40'/>|#... ##.. ###. ####",
        "x='5' y='5'><polyline points='0,0 30,0 30,30 0,30'/>|#### ...# ...# ####",
        "x='10' y='0'><polyline points='0,0 0,40'/>|.... .... .... ....",
        "x='5' y='5'><point/>|.... .... .... ....",
        "x='5' y='5'>|.... .... .... ....",
        "x='0' y='0' width='20' height='20'><text>Hi</text>|.... .... .... ....",
        "gid='1' x='10' y='30' width='10' height='20'>|.... .#.. .#.. ....",
        "gid='1' x='0' y='20'>|##.. ##.. .... ....",
        "gid='1' x='10' y='10' width='10' height='30' rotation='90'>|.... .### .... ....",
      })
  void aShapeBlocksTheCellsWhoseInsideItTouches(String object, String expected) throws IOException {
    assertEquals(
        expected,
        picture(map(ORTHOGONAL, TILESET + objects("<object " + object + "</object>")), "layer:O"));
  }

  @Test
  void isometricObjectsAreInUnitsOfTheTileHeight() throws IOException {
    assertEquals(
        ".... .##. .... ....",
        picture(
            map(ISOMETRIC, objects("<object x='10' y='10' width='20' height='10'/>")), "layer:O"));
    assertEquals(
        ".... .... .#.. ....",
        picture(
            map(
                ISOMETRIC,
                TILESET + objects("<object gid='1' x='20' y='30' width='20' height='50'/>")),
            "layer:O"));
    String lowered =
        "<objectgroup name='O' offsety='10'><object width='10' height='10'/></objectgroup>";
    assertEquals(".... .#.. .... ....", picture(map(ISOMETRIC, lowered), "layer:O"));
  }

  @Test
  void followsTheTilesetsAlignmentAndOffset() throws IOException {
    String tileset =
        "<tileset firstgid='1' tilewidth='20' tileheight='20' objectalignment='center'><tileoffset x='10' y='0'/></tileset>";
    assertEquals(
        ".... ..## ..## ....",
        picture(map(ORTHOGONAL, tileset + objects("<object gid='1' x='20' y='20'/>")), "layer:O"));
  }

  @ParameterizedTest
  @CsvSource({
    "1,.#.. .... .... ....",
    "2147483649,#... .... .... ....",
    "1073741825,.... .#.. .... ....",
    "536870913,.... #... .... ....",
    "2684354561,.... .#.. .... ...."
  })
  void collisionShapesTurnWithTheirTile(String gid, String expected) throws IOException {
    String layer = "<layer width='1' height='2'><data encoding='csv'>0," + gid + "</data></layer>";
    assertEquals(expected, picture(map(ORTHOGONAL, TILESET + layer), "shapes"));
  }

  @Test
  void collisionShapesScaleWithTheirObject() throws IOException {
    assertEquals(
        "..## ..## .... ....",
        picture(
            map(ORTHOGONAL, TILESET + objects("<object gid='1' y='40' width='40' height='40'/>")),
            "shapes"));
  }

  @Test
  void inheritsFromTemplateAndTile() throws IOException {
    Path tileset = writeQuoted("t.tsx", TILESET);
    Path template =
        writeQuoted(
            "parts/r.tx",
            "<template><tileset firstgid='1' source='../t.tsx'/><object name='boulder' gid='1' width='10' height='10'/></template>");
    Path file =
        map(
            ORTHOGONAL,
            "<tileset firstgid='7' source='t.tsx'/>"
                + objects(
                    """
        <object template='parts/r.tx' x='0' y='10'/>
        <object template='parts/r.tx' class='door' x='20' y='10' width='20'>
         <properties><property name='solid' value='false'/></properties></object>"""));
    assertEquals("#.## .... .... ....", picture(file, "object:boulder"));
    assertEquals("#.## .... .... ....", picture(file, "tile:7"));
    assertEquals("#... .... .... ....", picture(file, "object:rock"));
    assertEquals("..## .... .... ....", picture(file, "object:door"));
    assertEquals("#... .... .... ....", picture(file, "property:solid"));
    assertEquals(List.of(template, tileset), Levels.read(file, blocked("layer:O")).referenced());

    Files.delete(tileset);
    LevelFile without = Levels.read(file, blocked("layer:O"));
    assertEquals(List.of(template, tileset), without.referenced());
    assertContains("default alignment", without.levels().get(0).warnings());
  }

  @Test
  void readsJsonObjects() throws IOException {
    Path file =
        writeQuoted(
            "a.tmj",
            """
        {'type':'map','width':3,'height':2,'tilewidth':10,'tileheight':10,'layers':[{'objects':[
          {'x':0,'y':0,'polygon':[{'x':0,'y':0},{'x':20,'y':0},{'x':0,'y':20}],
           'properties':[{'name':'body','type':'class','value':{'solid':true}}]},
          {'x':20,'y':10,'width':10,'height':10,'ellipse':true,'properties':{'kind':'pit'}}]}]}""");
    assertEquals("##. #..", picture(file, "property:body.solid"));
    assertEquals("... ..#", picture(file, "property:kind=pit"));
  }

  private static String objects(String objects) {
    return "<objectgroup name='O'>" + objects + "</objectgroup>";
  }

  private Path map(String grid, String content) throws IOException {
    return writeQuoted(
        "a.tmx", "<map " + grid + " tileheight='10' width='4' height='4'>" + content + "</map>");
  }
}
