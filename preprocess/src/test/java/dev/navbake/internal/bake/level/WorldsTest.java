package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.NavMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorldsTest extends BakedLevelTestBase {
  private static final String WALLS = "--blocked layer:W --world";

  @Test
  void tiledMapsLieWhereTheWorldPutsThemAndTheRestIsBlocked() throws IOException {
    tmx("a.tmx", 2, 1, layer("name='W'", "1,0"));
    tmx("sub/b.tmx", 1, 2, "");
    Path world =
        writeQuoted(
            "w.world",
            "{'maps':[{'fileName':'a.tmx','x':-20,'y':10},{'fileName':'sub/b.tmx','x':0,'y':0}]}");
    assertEquals("##. #..", grid(world, WALLS));
    NavMap flipped = bake(world, WALLS + " --flip-y");
    assertEquals(List.of(-5.0, 5.0), List.of(flipped.worldX(1, 0), flipped.worldY(1, 0)));
    assertEquals(2, Levels.read(world, blocked("layer:W")).referenced().size());
    assertBakeRefused("'layer:X' names nothing", world, "--blocked layer:X --world");
  }

  @Test
  void aMapInTwoPlacesHasItsDoorsAndLinksInBoth() throws IOException {
    String ends =
        "<object id='1' name='gate' x='5'>"
            + property("to", "2")
            + "</object><object id='2' x='25'/>";
    tmx("a.tmx", 3, 1, layer("name='W'", "0,1,0") + objects(ends));
    Path world =
        writeQuoted("w.world", "{'maps':[{'fileName':'a.tmx'},{'fileName':'a.tmx','x':30}]}");
    NavMap map = bake(world, WALLS + " --door object:gate --links to");
    assertEquals(2, map.doors().size());
    assertEquals(3, map.newFinder().distance(0, 0, 5, 0), 1e-6);
  }

  @Test
  void patternsPlaceMapsByTheirNames() throws IOException {
    tmx("m-1_0.tmx", 2, 1, layer("name='W'", "1,0"));
    tmx("m0_1.tmx", 2, 1, layer("name='W'", "0,1"));
    Path world =
        writeQuoted(
            "w.world",
            "{'patterns':[{'regexp':'m(-?\\\\d+)_(\\\\d+)\\\\.tmx','multiplierX':20,'multiplierY':10,'offsetX':5}]}");
    assertEquals("#.## ##.#", grid(world, WALLS));
    assertEquals(-10, bake(world, WALLS).worldX(0, 0));
  }

  @Test
  void isometricMapsJoinAlongTheirDiamonds() throws IOException {
    String map =
        "<map orientation='isometric' tilewidth='20' tileheight='10' width='2' height='1'>%s</map>";
    writeQuoted(
        "a.tmx", map.formatted(layer("name='W'", "1,0").replace("SIZE", "width='2' height='1'")));
    tmx("flat.tmx", 1, 1, "");
    String maps = "{'maps':[{'fileName':'a.tmx'},{'fileName':'%s','x':20,'y':10}]}";
    assertEquals("#.#.", grid(writeQuoted("w.world", maps.formatted("a.tmx")), WALLS));
    assertBakeRefused(
        "differ in orientation", writeQuoted("w.world", maps.formatted("flat.tmx")), WALLS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'maps':[{'fileName':'a.tmx'},{'fileName':'a.tmx','x':1e14,'y':-1e14}]|move the world's levels together",
        "'maps':[{'fileName':'a.tmx'},{'fileName':'a.tmx','x':1e5,'y':1e5}]|64 Mi",
        "'maps':[{'fileName':'b.tmx'}]|b.tmx, which is missing",
        "'maps':[{'fileName':'w.world'}]|neither a Tiled map",
        "'maps':[]|the world has no map",
        "'patterns':[{'regexp':'('}]|no regular expression",
        "'patterns':[{'regexp':'(a)'}]|needs two groups",
        "'patterns':[{'regexp':'(.*.*.*.*.*.*.*.*.*.*)(!)'}]|takes too long"
      })
  void refusesABadWorld(String content, String words) throws IOException {
    tmx("a.tmx", 1, 1, layer("name='W'", "0"));
    write("a".repeat(60) + ".tmx", "");
    assertBakeRefused(words, writeQuoted("w.world", "{" + content + "}"), WALLS);
  }

  @Test
  void aFolderGivesItsWorldsInPlaceOfTheirMaps() throws IOException {
    Path member = tmx("a.tmx", 1, 1, "");
    Path alone = tmx("b.tmx", 1, 1, "");
    Path world = writeQuoted("w.world", "{'maps':[{'fileName':'a.tmx'}]}");
    write("robot.world", "<sdf/>");
    assertEquals(List.of(member, alone), Levels.findIn(folder, LevelOptions.NONE, warning -> {}));
    assertEquals(
        List.of(alone, world),
        Levels.findIn(folder, LevelOptions.ofGrids(0, true, null), warning -> {}));
  }

  @ParameterizedTest
  @CsvSource({"Free, #.## ###.", "LinearHorizontal, #.#.", "LinearVertical, #. #."})
  void ldtkLevelsFollowTheirLayout(String layout, String expected) throws IOException {
    assertEquals(
        expected,
        grid(ldtk(layout, ldtkLevel("A", 0, 0, "", ""), ldtkLevel("B", 16, 8, "", "")), WALLS));
  }

  @Test
  void eachDepthIsAGrid() throws IOException {
    Path file =
        ldtk("Free", ldtkLevel("A", 0, 0, "", ""), ldtkLevel("B", 0, 0, "'worldDepth':-1,", ""));
    assertBakeRefused("[World, World_depth-1]", file, WALLS);
    assertEquals("#.", grid(file, WALLS + " --level World_depth-1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{'entityIid':'inB','levelIid':'B'}", "[null,{'entityIid':'inB','levelIid':'B'}]"})
  void aReferenceToAnotherLevelNeedsTheWorld(String value) throws IOException {
    Path file = ldtk("Free", ldtkLevel("A", 0, 0, "", value), ldtkLevel("B", 16, 0, "", ""));
    assertEquals(1, bake(file, WALLS + " --links to").newFinder().distance(1, 0, 3, 0), 1e-6);
    assertEquals("#.", grid(file, "--blocked layer:W --links to --level A"));
    assertContains("leads to another grid and was left out; --world", err);
  }

  @Test
  void aPointIsACellOfItsLayer() throws IOException {
    Path file =
        ldtk("Free", ldtkLevel("A", 0, 0, "", ""), ldtkLevel("B", 16, 0, "", "{'cx':-1,'cy':0}"));
    assertEquals(1, bake(file, WALLS + " --links to").newFinder().distance(3, 0, 1, 0), 1e-6);
    assertBakeRefused(
        "no entity reference or point",
        ldtk("Free", ldtkLevel("A", 0, 0, "", "3")),
        WALLS + " --links to");
  }

  @Test
  void ldtkGivesNamesCostsAndDoors() throws IOException {
    Path file = ldtk("Free", ldtkLevel("A", 0, 0, "", "2.5"));
    assertEquals("#.", grid(file, "--blocked class:stone"));
    assertEquals("#.", grid(file, "--blocked class:solid"));
    assertEquals("4 2.5", costs(file, "--cost-property to"));
    assertEquals(
        "Stairs", bake(file, "--blocked layer:W --door class:Stairs").doors().get(0).name());
  }

  /** A wall on a tile with custom data, and then stairs whose field "to" has a value. */
  private static String ldtkLevel(String name, int x, int y, String more, String value) {
    return """
        {'identifier':'NAME','iid':'NAME','worldX':%d,'worldY':%d,%s'pxWid':16,'pxHei':8,'layerInstances':[
         {'__identifier':'E','__type':'Entities','__gridSize':8,'entityInstances':[
          {'__identifier':'Stairs','iid':'inNAME','px':[8,0],'width':8,'height':8,'__pivot':[0,0],
           'fieldInstances':[{'__identifier':'to','__value':%s}]}]},
         {'__identifier':'W','__type':'IntGrid','__gridSize':8,'__cWid':2,'__cHei':1,'intGridCsv':[1,0],
          '__tilesetDefUid':5,'autoLayerTiles':[{'px':[0,0],'t':0},{'px':[8,0],'t':0}]}]}"""
        .formatted(x, y, more, value.isEmpty() ? "null" : value)
        .replace("NAME", name);
  }

  private Path ldtk(String layout, String... levels) throws IOException {
    return writeQuoted(
        "p.ldtk",
        """
        {'jsonVersion':'1.5.3','defaultGridSize':8,'worldLayout':'%s','levels':[%s],'defs':{
         'layers':[{'identifier':'W','__type':'IntGrid','intGridValuesGroups':[{'uid':1,'identifier':'solid'}],
          'intGridValues':[{'value':1,'identifier':'stone','groupUid':1}]}],
         'tilesets':[{'uid':5,'customData':[{'tileId':0,'data':'{ \\'to\\': 4 }'}]}],
         'entities':[{'uid':1,'identifier':'Stairs','fieldDefs':[{'identifier':'to'}]}]}}"""
            .formatted(layout, String.join(",", levels)));
  }
}
