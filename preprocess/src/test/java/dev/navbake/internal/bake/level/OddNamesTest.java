package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Names that a terminal, a shell or UTF-8 cannot take as they are. */
class OddNamesTest extends BakedLevelTestBase {
  @Test
  void aRuleIsOfferedOnOneLineAsAShellTakesIt() throws IOException {
    assertEquals(0, run("inspect", levelWithDoor("it's\\na\\\\b").toString()));
    assertContains("1  $'object:it\\'s\\x0Aa\\\\b'", out);
  }

  @Test
  void aDoorKeepsEveryCharacterOfItsName() throws IOException {
    bake(levelWithDoor("\\\"\\uD842\\uDFB7\\uD83D\\uDE00\\uD800"), "--door class:door");
    String baked = folder.resolve("out.nav").toString();
    assertEquals(0, run("inspect", baked));
    assertContains("'\"" + Character.toString(0x20BB7) + "<U+1F600><U+D800>'", out);
    assertEquals(0, run("inspect", baked, "--json"));
    assertContains(Character.toString(0x1F600) + "\\uD800\"", out);
  }

  private Path levelWithDoor(String nameInJson) throws IOException {
    return write(
        "a.tmj",
        """
        {"type":"map","orientation":"orthogonal","width":2,"height":1,"tilewidth":8,"tileheight":8,
         "layers":[{"type":"objectgroup","name":"O","objects":[
          {"id":1,"name":"%s","type":"door","x":0,"y":0,"width":8,"height":8}]}]}"""
            .formatted(nameInJson));
  }
}
