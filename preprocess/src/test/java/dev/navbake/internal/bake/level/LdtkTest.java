package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LdtkTest extends LevelTestBase {
  private static final String DEFINITIONS =
      """
      'jsonVersion':'1.5.3','defaultGridSize':16,'defs':{
       'layers':[{'identifier':'Walls','__type':'IntGrid','intGridValues':[{},{},{}]},
        {'identifier':'Fine','__type':'IntGrid'},{'identifier':'Art','__type':'Tiles'}],
       'entities':[{'uid':1,'identifier':'Crate','tags':['prop'],'width':16,'height':32,
        'pivotX':0.5,'pivotY':1,'fieldDefs':[{'identifier':'solid'}]}],
       'tilesets':[{'uid':2,'tileGridSize':16,'pxWid':64,'pxHei':16,
        'enumTags':[{'enumValueId':'Lava','tileIds':[3]}]}]}""";
  private static final String WALLS =
      layer("Walls", "IntGrid", 16, "'__cWid':3,'__cHei':2,'intGridCsv':[1,0,2,0,0,0]");

  @Test
  void picksIntGridValues() throws IOException {
    Path file = project("'levels':[" + level("A", WALLS) + "]");
    assertEquals("#.# ...", picture(file, "layer:Walls"));
    assertEquals("..# ...", picture(file, "layer:Walls=2"));
    assertEquals("... ...", picture(file, "layer:Walls=3"));
    assertEquals("... ...", picture(file, "object:Crate"));
    assertRefused("layer:Walls=2  1 cell", file, "layer:Walls=4");
    assertNull(level(file, blocked("layer:Walls")).name());
  }

  @Test
  void numbersOldSparseValuesFromOne() throws IOException {
    Path file =
        project(
            "'levels':["
                + level(
                    "A",
                    layer(
                        "Walls",
                        "IntGrid",
                        16,
                        "'__cWid':3,'__cHei':2,'intGrid':[{'coordId':1,'v':0},{'coordId':5,'v':1}]"))
                + "]");
    assertEquals(".#. ..#", picture(file, "layer:Walls"));
    assertEquals(".#. ...", picture(file, "layer:Walls=1"));
  }

  @Test
  void usesTheFinestGridThatTheRulesRead() throws IOException {
    String fine =
        layer(
            "Fine", "IntGrid", 8, "'__pxTotalOffsetY':24,'__cWid':2,'__cHei':1,'intGridCsv':[0,1]");
    Path file = project("'levels':[" + level("A", WALLS + "," + fine) + "]");
    assertEquals("#.# ...", picture(file, "layer:Walls"));
    assertEquals("##..## ##..## ...... .#....", picture(file, "layer:Walls", "layer:Fine"));
  }

  @Test
  void picksEntitiesAndTiles() throws IOException {
    String things =
        layer(
            "Things",
            "Entities",
            16,
            """
        'entityInstances':[{'__identifier':'Crate','defUid':1,'px':[8,32]},
         {'__identifier':'Crate','__tags':['prop'],'width':16,'height':16,'__pivot':[1,0.5],
          'px':[48,24],'fieldInstances':[{'__identifier':'solid','__value':true}]}]""");
    String art =
        layer(
            "Art",
            "Tiles",
            16,
            "'__tilesetDefUid':2,'gridTiles':[{'px':[16,0],'t':3},{'px':[16,16],'t':0}]");
    Path file = project("'levels':[" + level("A", things + "," + art) + "]");
    assertEquals("#.. #.#", picture(file, "object:Crate"));
    assertEquals("#.. #.#", picture(file, "object:prop"));
    assertEquals("... ..#", picture(file, "property:solid"));
    assertEquals(".#. .#.", picture(file, "layer:Art"));
    assertEquals("... .#.", picture(file, "tile:0"));
    assertEquals(".#. ...", picture(file, "property:Lava"));
  }

  @Test
  void givesLevelsOfSeveralWorldsSafeAndUniqueNames() throws IOException {
    Path file =
        project(
            "'levels':[],'worlds':[{'identifier':'Up','levels':["
                + level("A", WALLS)
                + ","
                + level("../x", WALLS)
                + "]},{'identifier':'Down','levels':["
                + level("a", WALLS)
                + ","
                + level("Con", WALLS)
                + "]}]");
    assertEquals(
        List.of("Up_A", "___x", "Down_a", "Con_"),
        Levels.read(file, blocked("layer:Walls")).levels().stream().map(Level::name).toList());
    assertEquals("Down_a", level(file, only("a")).name());
    assertContains(
        "one of Up_A, ___x",
        assertThrows(InputException.class, () -> Levels.read(file, only("B"))).getMessage());
  }

  @Test
  void readsOnlyTheExternalLevelThatIsWanted() throws IOException {
    Path external = writeQuoted("p/A.ldtkl", level("A", WALLS));
    Path file =
        project(
            "'levels':[{'identifier':'A','layerInstances':null,'externalRelPath':'p/A.ldtkl'},{'identifier':'B','layerInstances':null,'externalRelPath':'p/B.ldtkl'}]");
    LevelFile read = Levels.read(file, only("A"));
    assertEquals("#.# ...", picture(read.levels().get(0).grid()));
    assertEquals(List.of(external), read.referenced());
    assertRefused("B.ldtkl, which is missing", file, "layer:Walls");
    assertRefused("give the .ldtk file", external);
  }

  @Test
  void refusesBadLevels() throws IOException {
    String level = level("A", WALLS);
    assertRefused(
        "has 5 values, but needs 3 x 2",
        project("'levels':[" + level.replace("[1,", "[") + "]"),
        "layer:Walls");
    assertRefused(
        "32,767", project("'levels':[" + level.replace(":48", ":4800000") + "]"), "layer:Walls");
    assertRefused("no LDtk level", project("'levels':[]"), "layer:Walls");
  }

  private static LevelOptions only(String level) {
    return new LevelOptions(List.of("layer:Walls"), List.of(), level, false);
  }

  private static String layer(String name, String type, int gridSize, String content) {
    return "{'__identifier':'"
        + name
        + "','__type':'"
        + type
        + "','__gridSize':"
        + gridSize
        + ","
        + content
        + "}";
  }

  private static String level(String name, String layers) {
    return "{'identifier':'" + name + "','pxWid':48,'pxHei':30,'layerInstances':[" + layers + "]}";
  }

  private Path project(String levels) throws IOException {
    return writeQuoted("p.ldtk", "{" + DEFINITIONS + "," + levels + "}");
  }
}
