package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What tiles and objects inherit, and the forms in which Tiled saves it. */
class TiledMeaningTest extends BakedLevelTestBase {
  private static final String PROJECT =
      """
      {'propertyTypes':[
       {'name':'wall','type':'class','useAs':['tile','object','layer'],'members':[
         {'name':'solid','type':'bool','value':true},{'name':'note','type':'string','value':''},
         {'name':'body','type':'class','propertyType':'Body','value':{'mass':2}}]},
       {'name':'Body','type':'class','useAs':['property'],'members':[
         {'name':'mass','type':'int','value':1},{'name':'stops','type':'int','propertyType':'Who','value':5},
         {'name':'self','type':'class','propertyType':'Body','value':{}}]},
       {'name':'Who','type':'enum','storageType':'int','valuesAsFlags':true,'values':['walk','swim','fly']}]}""";

  @Test
  void aGroupsPropertiesAndClassHoldUntilOverridden() throws IOException {
    String tileset =
        "<tileset firstgid='1'><tile id='1' type='grass'>"
            + property("solid", "false")
            + "</tile></tileset>";
    String things =
        "<object x='20' width='10' height='10'/><object x='30' width='10' height='10' type='pit'>"
            + property("solid", "0")
            + "</object>";
    Path map =
        tmx(
            5,
            1,
            tileset
                + "<group class='wall'>"
                + property("solid", "true")
                + layer("", "1,2,0,0,0")
                + objects(things)
                + "</group>"
                + layer("", "0,0,0,0,1"));
    assertEquals("#.#..", picture(map, "property:solid"));
    assertEquals("#.#..", picture(map, "class:wall"));
    assertEquals("..#..", picture(map, "object:wall"));
    assertEquals(".#...", picture(map, "class:grass"));
  }

  @Test
  void theSameInJson() throws IOException {
    Path map =
        writeQuoted(
            "a.tmj",
            """
            {'type':'map','width':3,'height':1,'tilewidth':8,'tileheight':8,'tilesets':[{'firstgid':1,'tiles':{
              '1':{'objectgroup':{'properties':{'solid':false,'old':true}}}}}],
             'layers':[{'type':'group','class':'wall','properties':[{'name':'solid','value':true}],'layers':[
              {'type':'tilelayer','width':3,'height':1,'data':[1,2,0],'properties':[
               {'name':'body','type':'class','value':{'stops':'walk,fly','tags':[{'type':'string','value':'a'}]}},
               {'name':'text','type':'string','value':'walk,fly'},
               {'name':'none','type':'list','value':[]},
               {'name':'parts','type':'list','value':[{'type':'class','value':{'n':1}},{'type':'class','value':{'n':2}}]}]}]}]}""");
    assertEquals("#..", picture(map, "property:solid"));
    assertEquals(".#.", picture(map, "property:old"));
    for (String rule :
        List.of(
            "class:wall",
            "property:body.stops=fly",
            "property:body.tags=a",
            "property:parts.n=1",
            "property:text=walk,fly")) {
      assertEquals("##.", picture(map, rule), rule);
    }
    assertRefused("names nothing", map, "property:text=fly");
    assertRefused("names nothing", map, "property:none");
  }

  @Test
  void defaultsComeFromTheNearestProjectAbove() throws IOException {
    Path project = writeQuoted("game.tiled-project", PROJECT);
    String things =
        "<object type='wall' x='10' width='10' height='10'/><object type='wall' x='20' width='10' height='10'>"
            + property("solid", "false")
            + "</object>";
    Path map =
        tmx(
            "maps/deep/a.tmx",
            5,
            1,
            TILESET
                + layer("", "3,0,0,0,1")
                + layer("class='wall'", "0,0,0,1,0")
                + objects(things));
    assertEquals("##.#.", picture(map, "property:solid"));
    assertEquals("####.", picture(map, "property:body.mass=2"));
    assertEquals("####.", picture(map, "property:body.stops=fly"));
    assertRefused("names nothing", map, "property:body.stops=swim");
    assertEquals(".....", picture(map, "property:note"));
    assertEquals(List.of(project), Levels.read(map, blocked("property:solid")).referenced());
    assertEquals(List.of(), Levels.read(map, blocked("tile:1")).watched());

    writeQuoted("maps/near.tiled-project", PROJECT.replace("'tile',", ""));
    assertEquals(".#.#.", picture(map, "property:solid"));
    write("maps/near.tiled-project", "{");
    assertBakeRefused("near.tiled-project: line 1", map, "--blocked property:solid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<objecttypes><objecttype name='wall'><property name='solid' type='bool' default='true'/></objecttype></objecttypes>",
        "[{'name':'wall','properties':[{'name':'solid','type':'bool','value':true}]}]"
      })
  void anOldProjectKeepsItsObjectTypesApart(String types) throws IOException {
    writeQuoted("game.tiled-project", "{'objectTypesFile':'types'}");
    writeQuoted("types", types);
    assertEquals("#.", picture(tmx(2, 1, TILESET + layer("", "3,1")), "property:solid"));
  }

  @Test
  void aRuleForShapesSeesTheShapeThenItsTileThenItsLayer() throws IOException {
    writeQuoted("s.tx", "<template><object type='sensor' width='10' height='10'/></template>");
    String tileset =
        "<tileset firstgid='1' tilewidth='10' tileheight='10'><tile id='0' type='rock'><objectgroup><object name='base' width='10' height='10'/></objectgroup></tile>"
            + "<tile id='1' type='rock'><objectgroup><object template='s.tx'/></objectgroup></tile></tileset>";
    Path map =
        tmx(
            4,
            1,
            tileset + layer("name='A'", "1,2,0,0") + objects("<object gid='1' x='20' y='10'/>"));
    assertEquals("###.", picture(map, "shapes"));
    assertEquals("#.#.", picture(map, "shapes:class:rock"));
    assertEquals("#.#.", picture(map, "shapes:object:base"));
    assertEquals("##..", picture(map, "shapes:layer:A"));
    assertEquals(".#..", picture(map, "shapes:tile:2"));
    assertEquals("#.#.", grid(map, "--blocked shapes --except shapes:class:sensor"));
    assertRefused("shapes:class:sensor  1 cell", map, "shapes:class:nothing");
    assertRefused("is not a rule", map, "shapes:shapes");
  }

  @Test
  void aTileObjectThatKeepsItsAspectCoversOnlyItsImage() throws IOException {
    String tileset =
        "<tileset firstgid='1' tilewidth='10' tileheight='10' fillmode='preserve-aspect-fit'/>";
    assertEquals(
        ".#.",
        picture(
            tmx(3, 1, tileset + objects("<object gid='1' y='10' width='30' height='10'/>")),
            "layer:O"));
  }

  @Test
  void anImageWithoutASizeIsMeasuredInJsonOrEmbedded() throws IOException {
    byte[] square = Files.readAllBytes(TESTDATA.resolve("cases/levels/one.png"));
    Path image = write("one.png", square);
    writeQuoted("t.tsj", "{'tilewidth':16,'tileheight':48,'tiles':[{'id':0,'image':'one.png'}]}");
    String thing = objects("<object gid='1' y='30'/>");
    Path map = tmx(1, 3, "<tileset firstgid='1' source='t.tsj'/>" + thing);
    assertEquals(". # #", picture(map, "layer:O"));
    assertTrue(Levels.read(map, blocked("layer:O")).referenced().contains(image));
    write("one.png", "no image");
    assertRefused("size of this image cannot be read", map, "layer:O");
    String embedded =
        "<image format='png'><data encoding='base64'>"
            + Base64.getEncoder().encodeToString(square)
            + "</data></image>";
    assertEquals(
        ". # #",
        picture(
            tmx(
                1,
                3,
                "<tileset firstgid='1' tileheight='48'><tile id='0'>"
                    + embedded
                    + "</tile></tileset>"
                    + thing),
            "layer:O"));
  }

  @Test
  void anInfiniteMapGrowsToTheObjectsThatRulesTake() throws IOException {
    String things =
        objects(
            "<object name='rock' x='-20' width='10' height='10'/><object name='note' x='90' width='10' height='10'/>");
    String start = "<map infinite='1' tilewidth='10' tileheight='10'>";
    Path map =
        writeQuoted(
            "a.tmx",
            start
                + "<layer name='W'><data encoding='csv'><chunk width='2' height='1'>0,1</chunk></data></layer>"
                + things
                + "</map>");
    assertEquals(".#", picture(map, "layer:W"));
    assertEquals("#..#", picture(map, "layer:W", "object:rock"));
    assertEquals(-15, bake(map, "--blocked object:rock").worldX(0, 0));
    assertEquals(
        "#...........", picture(writeQuoted("a.tmx", start + things + "</map>"), "object:rock"));
  }

  @Test
  void warnsOfWhatBlocksNoCell() throws IOException {
    String things =
        "<object id='1' x='5' y='5'><point/></object><object id='2' x='50' width='9' height='9'/><object x='10' width='9' height='9'/>";
    assertEquals(".#", grid(tmx(2, 1, objects(things)), "--blocked layer:O"));
    assertContains("object 1 on layer 'O', which blocks no cell: it is a point", err);
    assertContains("object 2 on layer 'O', which blocks no cell: it lies off the map", err);
    grid(tmx(2, 1, layer("name='G'", "1,2")), "--walkable layer:G --except tile:2");
    assertContains("--except changes nothing", err);
  }
}
