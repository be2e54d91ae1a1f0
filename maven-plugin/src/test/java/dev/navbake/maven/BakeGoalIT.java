package dev.navbake.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.bake.Baker;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BakeGoalIT {
  private static final String LEVEL =
      """
      <map orientation="orthogonal" width="4" height="3" tilewidth="8" tileheight="8">
       <tileset firstgid="1" name="t" tilewidth="8" tileheight="8" tilecount="4" columns="4"/>
       <layer name="Ground" width="4" height="3">
        <data encoding="csv">1,2,3,1,1,2,3,1,1,1,1,1</data>
       </layer>
       <layer name="Walls" width="4" height="3">
        <data encoding="csv">0,0,0,0,0,0,0,0,4,0,0,0</data>
       </layer>
      </map>
      """;

  @TempDir private Path dir;
  private GameProject game;
  private String recipe;

  @BeforeEach
  void layOut() throws IOException {
    GameProject.install();
    game = new GameProject(dir);
    recipe = GameProject.documented("navbake-maven-plugin");
    game.write("levels/town.tmx", LEVEL);
  }

  @Test
  void eachExecutionShipsTheLevelsThatThereAreAndNothingElse() throws IOException {
    String executions = GameProject.documented("agentSize");
    int start = recipe.indexOf("<executions>");
    game.pom(
        recipe.substring(0, start) + executions + recipe.substring(recipe.indexOf("</plugin>")));
    Path cave = game.write("levels/caves/deep.tmx", LEVEL);
    game.build(0);
    Baker baker = new Baker().blocked("layer:Walls");
    assertShipped(baker.toBuffer(cave), "town.nav");
    baker.agentSize(2).cost(0.5, "tile:1,2").cost(4, "tile:3");
    assertShipped(baker.toBuffer(cave), "cart/caves/deep.nav");

    Files.move(cave, dir.resolve("levels/mine.tmx"));
    String log = game.build(0);
    assertTrue(log.contains("[INFO] 2 levels: 1 baked, 1 up to date"), log);
    assertFalse(log.contains("Chronicle"), log);
    assertEquals(
        List.of(
            "nav/cart/", "nav/cart/mine.nav", "nav/cart/town.nav", "nav/mine.nav", "nav/town.nav"),
        GameProject.entries(game.jar(), "nav/"));
  }

  @Test
  void aBadRuleFailsTheBuildWithTheToolsMessage() throws IOException {
    game.pom(recipe.replace("layer:Walls", "layer:Wals"));
    Path level = dir.toRealPath().resolve("levels/town.tmx");
    String message =
        assertThrows(IOException.class, () -> new Baker().blocked("layer:Wals").toBuffer(level))
            .getMessage();
    String log = game.build(1);
    assertTrue(log.contains(message.lines().findFirst().orElseThrow()), log);
  }

  private void assertShipped(ByteBuffer expected, String name) throws IOException {
    Path file = dir.resolve("target/classes/nav").resolve(name);
    assertEquals(expected, ByteBuffer.wrap(Files.readAllBytes(file)));
  }
}
