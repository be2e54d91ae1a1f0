package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Grid;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest extends QueryCommandTestBase {
  private static final int SCALE = 20;

  @BeforeAll
  static void useNoDisplayAsMainDoes() {
    System.setProperty("java.awt.headless", "true");
  }

  private BufferedImage draw(String line) throws IOException {
    run(0, line + " a.png --scale " + SCALE);
    return ImageIO.read(folder.resolve("a.png").toFile());
  }

  private static int centre(BufferedImage image, int x, int y) {
    return image.getRGB(x * SCALE + SCALE / 2, y * SCALE + SCALE / 2);
  }

  /** The cells whose centres differ between two pictures. */
  private String changed(String before, String after) throws IOException {
    BufferedImage plain = draw(before);
    BufferedImage marked = draw(after);
    List<String> cells = new ArrayList<>();
    for (int y = 0; y < ROOMS.height(); y++) {
      for (int x = 0; x < ROOMS.width(); x++) {
        if (centre(plain, x, y) != centre(marked, x, y)) {
          cells.add(x + "," + y);
        }
      }
    }
    return String.join(" ", cells);
  }

  @Test
  void drawsEachCellInItsPlaceAndEachRegionInItsColour() throws IOException {
    BufferedImage map = draw("render jps.nav -o");
    for (int y = 0; y < ROOMS.height(); y++) {
      for (int x = 0; x < ROOMS.width(); x++) {
        assertEquals(ROOMS.isOpen(x, y), centre(map, x, y) == centre(map, 0, 0));
      }
    }
    BufferedImage regions = draw("render jps.nav --regions -o");
    assertEquals(centre(regions, 0, 0), centre(regions, 7, 5));
    assertNotEquals(centre(regions, 0, 0), centre(regions, 9, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path all.nav 3,1 5,1 --png       | 3,0 4,0 5,0 3,1 5,1
          render all.nav 3,1 5,1 -o        | 3,0 4,0 5,0 3,1 5,1
          render jps.nav --jump-points -o  | 3,0 5,0 3,5 5,5
          render jps.nav --closed 4,0 -o   | 4,0
          render jps.nav --opened 4,2 -o   | 4,2
          render all.nav --arcs -o         | 3,0 4,0 5,0 3,1 5,1 3,2 5,2 3,3 5,3 3,4 5,4 3,5 4,5 5,5
          """)
  void marksTheCellsOfALayer(String line, String cells) throws IOException {
    assertEquals(cells, changed("render all.nav -o", line));
  }

  @Test
  void marksWhatAStarExpandedOffItsPath() throws IOException {
    String query = "render jps.nav 3,1 5,1 --engine astar";
    assertHolds("3,2", changed(query + " -o", query + " --expanded -o"));
  }

  @ParameterizedTest
  @CsvSource({"jps+bb+", "jps+bb"})
  void tintsTheBoxesOfAJumpPoint(String engine) throws IOException {
    bake("box.nav", ROOMS, Set.of(Engine.fromId(engine)), Movement.NO_CORNER_CUTTING);
    String cells = changed("render box.nav -o", "render box.nav --boxes 5,0 -o");
    assertHolds("7,5", cells);
    assertFalse(cells.contains("9,"), cells);
  }

  @ParameterizedTest
  @CsvSource({"10,10,640 x 640", "1024,1024,2048 x 2048", "32767,3,32767 x 3", "1,900,9 x 8100"})
  void scalesToSuitTheMap(int width, int height, String size) throws IOException {
    bake("b.nav", Grid.of(width, height, (x, y) -> true), Set.of(Engine.JPS), Movement.SQUEEZE);
    run(0, "render b.nav -o new/b.png");
    assertHolds(size + " pixels", out);
  }

  @Test
  void replacesOnlyPictures() throws IOException {
    byte[] baked = Files.readAllBytes(folder.resolve("jps.nav"));
    assertRefused("render jps.nav -o jps.nav", "is no PNG");
    assertRefused("render jps.nav -o none/../jps.nav", "is no PNG");
    assertRefused("path all.nav 0,0 1,1 --png jps.nav", "is no PNG");
    assertRefused("render all.nav -o jps.nav/a.png", "cannot be written");
    assertArrayEquals(baked, Files.readAllBytes(folder.resolve("jps.nav")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jps.nav --arcs             | no arcs; bake it with --engine bljps5
          jps.nav --boxes 3,0        | no boxes; bake it with --engine jps+bb+
          all.nav --boxes 4,1        | no jump point and has no boxes; the nearest is 3,0
          all.nav --boxes -4,1       | off the map
          all.nav 0,0 1,1 --expanded | hubs expands no nodes
          all.nav --expanded         | needs a start and a goal
          all.nav 0,0                | needs a start and a goal
          all.nav --scale 0          | give 1 or more
          all.nav --scale 2000000000 | give --scale 1057 or less
          """)
  void refusesAndWritesNothing(String arguments, String words) {
    assertRefused("render " + arguments + " -o a.png", words);
    assertFalse(Files.exists(folder.resolve("a.png")));
  }
}
