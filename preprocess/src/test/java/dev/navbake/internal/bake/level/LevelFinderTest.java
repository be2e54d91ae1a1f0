package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LevelFinderTest extends LevelTestBase {
  @Test
  void passesOverWhatOnlyServesALevel() throws IOException {
    writeQuoted(
        "in/a.tmx",
        "<map tilewidth='8'><tileset source='../outside.tsx'/><imagelayer><image source='sky.png'/></imagelayer></map>");
    writeQuoted("outside.tsx", "<tileset tilewidth='8'><image source='in/tiles.png'/></tileset>");
    writeQuoted("in/b.json", "{'orientation':'orthogonal','tilewidth':8}");
    writeQuoted(
        "in/set.json", "{'type':'tileset','tilewidth':8,'tiles':[{'id':0,'image':'tree.png'}]}");
    writeQuoted(
        "in/p.ldtk",
        "{'defs':{'tilesets':[{'relPath':'atlas.png'}]},'levels':[{'identifier':'A','bgRelPath':'back.png'}]}");
    writeQuoted("in/package.json", "{'name':'game','type':'map'}");
    writeQuoted("in/app.js.map", "{'version':3}");
    write("in/pom.xml", "<project><map/></project>");
    write("in/items.csv", "id,name\n1,sword\n2,shield\n");
    write("in/compose.yaml", "image: game\n");
    write("in/view.tsx", "export const View = () => <div/>;");
    write("in/robot.yaml", "image: robot.pgm\nfree_thresh: 0.2\n");
    for (String name :
        List.of(
            "sky.png",
            "tiles.png",
            "tree.png",
            "atlas.png",
            "back.png",
            "robot.pgm",
            "p/A.ldtkl",
            "p/png/A.png",
            "p/simplified/A/Walls.csv",
            "p/backups/x/p.ldtk",
            "old/p_2024-01-31_10-20-30/p.ldtk",
            "c.map.scen",
            "door.tx",
            ".hidden.map",
            ".git/x.map",
            "sub/c.MAP",
            "sub/cave.png",
            "d.csv")) {
      write("in/" + name, "");
    }
    assertEquals(
        List.of("a.tmx", "b.json", "d.csv", "p.ldtk", "robot.yaml", "sub/c.MAP", "sub/cave.png"),
        found(folder.resolve("in")));
  }

  @Test
  void keepsBrokenLevels() throws IOException {
    write("a.tmx", "<map");
    writeQuoted("b.json", "{'height':2,'layers':[{'type':'tilelayer',");
    write("c.yaml", "image: [\nnegate: 0");
    writeQuoted("b2.json", "{'height':2,'infinite':false,'layers':[");
    write("d.png", "");
    write("e.csv", "left,right\n0,1\n1,0\n");
    write("other.json", "{ // settings");
    assertEquals(List.of("a.tmx", "b.json", "b2.json", "c.yaml", "d.png", "e.csv"), found(folder));
  }

  @Test
  void findsTheKeepButNotItsTiles() throws IOException {
    List<String> found = found(TESTDATA.resolve("levels"));
    assertTrue(found.contains("keep.tmx"));
    assertFalse(found.contains("keep-tiles.png"));
  }

  @Test
  void refusesAMissingFolder() {
    assertContains(
        "no such folder",
        assertThrows(InputException.class, () -> found(folder.resolve("absent"))).getMessage());
  }

  private static List<String> found(Path root) throws IOException {
    return Levels.findIn(root, LevelOptions.NONE, warning -> {}).stream()
        .map(file -> root.relativize(file).toString().replace('\\', '/'))
        .toList();
  }
}
