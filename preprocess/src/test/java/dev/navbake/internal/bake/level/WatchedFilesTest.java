package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.navbake.bake.BakeResult.Status;
import dev.navbake.bake.Baker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What makes a bake into a folder do a level again, and what it says of the folder. */
class WatchedFilesTest extends BakedLevelTestBase {
  private static final String PROJECT =
      "{'propertyTypes':[{'name':'wall','members':[{'name':'solid','value':%s}]}]}";

  @Test
  void aProjectIsWatchedEvenBeforeItExists() throws IOException {
    tmx(
        "in/maps/a.tmx",
        2,
        1,
        TILESET + layer("", "3,1") + objects("<object>" + property("solid", "1") + "</object>"));
    Baker baker = new Baker().blocked("property:solid");
    assertBakesOnce(baker);
    writeQuoted("game.tiled-project", PROJECT.formatted(true));
    assertBakesOnce(baker);
    writeQuoted("game.tiled-project", PROJECT.formatted(false));
    assertBakesOnce(baker);
    writeQuoted("in/nearer.tiled-project", PROJECT.formatted(true));
    assertBakesOnce(baker);
  }

  @Test
  void aWorldsMapsAreWatchedAndSoAreThoseThatItsPatternsWouldTake() throws IOException {
    tmx("in/m0_0.tmx", 2, 1, layer("name='W'", "1,0"));
    writeQuoted("in/w.world", "{'patterns':[{'regexp':'m(.)_(.)','multiplierX':20}]}");
    Baker baker = new Baker().blocked("layer:W").world(true);
    assertBakesOnce(baker);
    tmx("in/m0_0.tmx", 2, 1, layer("name='W'", "0,1"));
    assertBakesOnce(baker);
    tmx("in/m1_0.tmx", 2, 1, "");
    assertBakesOnce(baker);
  }

  @Test
  void eachOptionIsWatched() throws IOException {
    String ends =
        "<object id='1' x='5'>" + property("to", "2") + "</object><object id='2' x='25'/>";
    tmx("in/a.tmx", 4, 1, TILESET + layer("", "1,2,4,3") + objects(ends));
    Baker baker = new Baker().blocked("tile:3");
    List<UnaryOperator<Baker>> changes =
        List.of(
            same -> same,
            next -> next.cost(2, "tile:1"),
            next -> next.costProperty("cost"),
            next -> next.diagonalCost(1.5),
            next -> next.wall("left", "tile:2"),
            next -> next.noEntry("left", "tile:4"),
            next -> next.link(0, 0, 1, 0),
            next -> next.links("to"),
            next -> next.door("tile:2"),
            next -> next.except("tile:3"),
            next -> next.cellSize(5),
            next -> next.world(true));
    for (UnaryOperator<Baker> change : changes) {
      assertBakesOnce(change.apply(baker));
    }
  }

  @Test
  void aSpriteAmongMapsGetsAWord() throws IOException {
    write("in/hero.pgm", "P2 2 1 1 0 1");
    String[] bake = {"bake", folder.resolve("in").toString(), "-o", folder.resolve("nav") + "/"};
    assertEquals(0, run(bake));
    assertEquals("", err);
    tmx("in/a.tmx", 1, 1, "");
    run(bake);
    assertContains("hero.pgm: no map or tileset here uses this image", err);
  }

  private void assertBakesOnce(Baker baker) throws IOException {
    // A file that is saved while a bake runs is not recorded.
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      }
    }
    for (Status due : List.of(Status.BAKED, Status.UP_TO_DATE)) {
      assertEquals(
          List.of(due),
          baker.bakeAll(List.of(folder.resolve("in")), folder.resolve("nav")).stream()
              .map(result -> result.status())
              .toList());
    }
  }
}
