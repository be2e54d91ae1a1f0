package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledLayersTest extends LevelTestBase {
  private static final String CSV = "<data encoding='csv'>1,0,2,\n0,2147483649,0</data>";
  private static final String PICTURE = "#.# .#.";

  @Test
  void readsTheKeep() throws IOException {
    Path keep = TESTDATA.resolve("levels/keep.tmx");
    LevelFile walls = Levels.read(keep, blocked("layer:Walls"));
    assertContains(".#..################..#.", picture(walls.levels().get(0).grid()));
    assertEquals(List.of(), walls.referenced());
    assertEquals(
        List.of(keep.resolveSibling("keep.tsx")),
        Levels.read(keep, blocked("property:solid")).referenced());
    List<RuleCount> rules = Levels.describe(keep, LevelOptions.NONE).get(0).rules();
    assertEquals(
        List.of(
            new RuleCount("layer:Ground", 384),
            new RuleCount("layer:Walls", 113),
            new RuleCount("layer:Things", 4),
            new RuleCount("object:well", 4),
            new RuleCount("property:solid", 223)),
        rules.subList(0, 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "zlib", "gzip", "zstd"})
  void readsBase64InXmlAndJson(String compression) throws IOException {
    String data = base64(compression, 1, 0, 2, 0, 0x80000001, 0);
    assertEquals(
        PICTURE,
        picture(
            walls(
                "<data encoding='base64' compression='"
                    + compression
                    + "'>\n "
                    + data
                    + "\n</data>"),
            "layer:W"));
    assertEquals(
        PICTURE,
        picture(
            json("'encoding':'base64','compression':'" + compression + "','data':'" + data + "'"),
            "layer:W"));
  }

  @Test
  void readsPlainDataAndIgnoresFlips() throws IOException {
    assertEquals(PICTURE, picture(json("'data':[1,0,2.0,0,2147483649.0,0]"), "layer:W"));
    assertEquals("#.. .#.", picture(walls(CSV), "tile:1"));
    assertEquals("..# ...", picture(walls(CSV), "layer:W=2,9"));
    assertEquals("#.. .#.", picture(json("'data':[1,0,2,0,4026531841,0]"), "tile:1"));
    assertEquals(
        PICTURE,
        picture(
            walls(
                "<data><tile gid='1'/><tile/><tile gid='2'/><tile/><tile gid='2147483649'/><tile gid='0'/></data>"),
            "layer:W"));
  }

  @Test
  void passesAGroupsNameAndOffsetDown() throws IOException {
    Path file =
        map(
            "<group name='G' offsetx='4' visible='0'><group name='H' offsetx='4'>"
                + layer(CSV)
                + "</group></group><objectgroup name='Empty'/>");
    assertEquals(".#. ..#", picture(file, "layer:G"));
    assertEquals(".#. ..#", picture(file, "layer:G/H/W"));
    assertEquals("... ...", picture(file, "layer:Empty"));
    assertRefused("layer:H  2 cells", file, "layer:w");
  }

  @Test
  void takesAnInfiniteMapsBoundsFromItsChunks() throws IOException {
    Path file =
        writeQuoted(
            "a.tmj",
            """
        {'type':'map','infinite':true,'width':99999,'height':1,'tilewidth':8,'tileheight':8,
         'layers':[{'name':'W','type':'tilelayer','chunks':[
           {'x':-2,'y':-1,'width':2,'height':1,'data':[1,0]},
           {'x':0,'y':0,'width':2,'height':1,'data':[0,1]}]},
          {'name':'O','objects':[{'x':0,'y':-8,'width':8,'height':8}]}]}""");
    assertEquals("#.#. ...#", picture(file, "layer:W", "layer:O"));
  }

  @Test
  void readsOnlyTheTilesetsThatTheRuleNeeds() throws IOException {
    writeQuoted("sets/b.json", "{'tilewidth':8,'tileproperties':{'0':{'wall':true,'cost':0}}}");
    Path file =
        map(
            "<tileset firstgid='1'><tile id='0'><properties><property name='wall' value='false'/><property name='cost' value='2.0'/></properties></tile></tileset><tileset firstgid='2' source='sets\\b.json'/><tileset firstgid='9' source='unused.tsx'/>"
                + layer(CSV));
    assertEquals("..# ...", picture(file, "property:wall"));
    assertEquals("#.. .#.", picture(file, "property:wall=false"));
    assertEquals("#.. .#.", picture(file, "property:cost=2"));
    Files.delete(folder.resolve("sets/b.json"));
    assertEquals(PICTURE, picture(file, "layer:W"));
    assertRefused("b.json, which is missing", file, "property:wall");
    assertRefused("layer:W", file);
  }

  @Test
  void readsLayerNamesInAnyEncoding() throws IOException {
    String text = Files.readString(walls(CSV)).replace("\"W\"", "\"Café\"");
    for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
      assertEquals(
          PICTURE,
          picture(
              write("a.tmx", ("\n<?xml version='1.0' encoding='UTF-8'?>" + text).getBytes(charset)),
              "layer:Café"));
    }
    assertEquals(
        PICTURE,
        picture(
            write("a.tmx", ("<?xml version='1.0' encoding='IBM437'?>" + text).getBytes("IBM437")),
            "layer:Café"));
  }

  @Test
  void resolvesNoEntityAndNoDtd() throws IOException {
    String text = Files.readString(walls(CSV));
    write("bad.dtd", "this would not parse");
    write("tiles.txt", "1,");
    assertEquals(
        PICTURE, picture(write("a.tmx", "<!DOCTYPE map SYSTEM 'bad.dtd'>" + text), "layer:W"));
    String entity =
        "<!DOCTYPE map [<!ENTITY e SYSTEM '" + folder.resolve("tiles.txt").toUri() + "'>]>";
    assertRefused("entity", write("a.tmx", entity + text.replace(">1,", ">&e;")), "layer:W");
  }

  @Test
  void passesOverAnyDoctypeButADamagedOne() throws IOException {
    String text = Files.readString(walls(CSV));
    assertEquals(
        PICTURE, picture(write("a.tmx", "<!DOCTYPE map [\1<!ENTITY a ']'>]>" + text), "layer:W"));
    assertRefused(
        "line 2: the DOCTYPE is damaged", write("a.tmx", "\n<!DOCTYPE map [<!ENTITY a 'b"));
    assertRefused(
        "line 3, column", write("a.tmx", "\n<!DOCTYPE map\nSYSTEM 'm.dtd'><map width='1&a;'/>"));
  }

  @Test
  void refusesBadData() throws IOException {
    assertRefused(
        "line 2: layer 'W' has 2 tiles, but needs 3 x 2",
        walls("\n<data encoding='csv'>1,2</data>"),
        "layer:W");
    assertRefused("'x' for a tile in row 1, column 2", walls("<data encoding='csv'>1,x</data>"));
    assertRefused(
        "damaged base64 zstd",
        walls("<data encoding='base64' compression='zstd'>AAAAAAAAAAAA</data>"),
        "layer:W");
    assertRefused(
        "more tiles than its 3 x 2",
        walls(
            "<data encoding='base64' compression='zlib'>"
                + base64("zlib", new int[100_000])
                + "</data>"),
        "layer:W");
    assertRefused("line 1, column", json("'data':[1,"), "layer:W");
    assertRefused("not valid XML", map("<layer>"), "layer:W");
    assertRefused("the limit is 100 levels", map("<group>".repeat(5000)), "layer:W");
    assertRefused("the limit is 100 levels", json("'a':" + "[".repeat(5000)), "layer:W");
  }

  @Test
  void refusesMapsThatAreNoSquareGridOrTooLarge() throws IOException {
    String text = Files.readString(walls(CSV));
    assertRefused(
        "'hexagonal', which is not supported",
        write("a.tmx", text.replace("orthogonal", "hexagonal")));
    assertRefused(
        "'staggered', which is not supported",
        write("a.tmx", text.replace("orthogonal", "staggered")));
    assertRefused("32,767 cells a side", write("a.tmx", text.replace("\"3\"", "\"4294967299\"")));
    assertRefused("this is a Tiled tileset", write("a.tsx", "<tileset/>"));
  }

  private static String layer(String data) {
    return "<layer name='W' width='3' height='2'>" + data + "</layer>";
  }

  private Path walls(String data) throws IOException {
    return map(layer(data));
  }

  private Path map(String content) throws IOException {
    return writeQuoted(
        "a.tmx",
        "<map orientation='orthogonal' width='3' height='2' tilewidth='8' tileheight='8'>"
            + content
            + "</map>");
  }

  private Path json(String data) throws IOException {
    return writeQuoted(
        "a.json",
        "{'layers':[{'name':'W','type':'tilelayer','width':3,'height':2,"
            + data
            + "}],'orientation':'orthogonal','width':3,'height':2,'tilewidth':8,'tileheight':8}");
  }

  private static String base64(String compression, int... gids) throws IOException {
    ByteBuffer raw = ByteBuffer.allocate(4 * gids.length).order(ByteOrder.LITTLE_ENDIAN);
    raw.asIntBuffer().put(gids);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (compression) {
          case "zlib" -> new DeflaterOutputStream(bytes);
          case "gzip" -> new GZIPOutputStream(bytes);
          case "zstd" -> new ZstdOutputStream(bytes);
          default -> bytes;
        }) {
      out.write(raw.array());
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
