package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.format.Section;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Forgery;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The commands on a level with costs, barred sides, a link and a door. */
class FeatureCommandsTest extends QueryCommandTestBase {
  private static final String LEVEL =
      """
      type octile
      height 3
      width 8
      map
      .ST.@...
      .STF@...
      .G..@D.L
      """;

  private static final String RULES =
      " --cost 2:tile:S --cost 4:tile:T --cost 0.5:tile:G --cost 1:tile:F,L --door tile:D"
          + " --wall top:tile:F --no-entry left:tile:L --link 3,2:5,0:2.5 --movement four-way";

  private static final int SCALE = 30;

  @BeforeEach
  void bakeLevel() throws IOException {
    System.setProperty("java.awt.headless", "true");
    Files.writeString(folder.resolve("a.map"), LEVEL);
    run(0, "bake a.map -o a.nav --engine astar" + RULES);
  }

  private BufferedImage draw(String arguments) throws IOException {
    run(0, "render " + arguments + " -o a.png --scale " + SCALE);
    return ImageIO.read(folder.resolve("a.png").toFile());
  }

  /** The colour at a place that is given in cells. */
  private static Color at(BufferedImage image, double x, double y) {
    return new Color(image.getRGB((int) (x * SCALE), (int) (y * SCALE)));
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void pathGivesTheCostAndMarksTheLink() {
    run(0, "path a.nav 0,2 7,0");
    assertEquals("FOUND: cost 7.00, length 5.00, 4 points, by astar\n0,2 3,2 => 5,0 7,0\n", out);
    run(0, "path a.nav 2,2 6,0 --cells --json");
    assertHolds("\"length\":2.0,\"points\":[[2,2],[3,2],[5,0],[6,0]]", out);
    assertHolds("\"cost\":4.5,\"links\":[1]}", out);
    run(1, "path a.nav 7,0 0,2");
    assertHolds("no path leads from 7,0 to 0,2", out);
    run(0, "path a.nav 7,0 3,0 --opened 4,0");
    assertHolds("cost 4.00", out);
    assertRefused("path a.nav 0,0 1,1 --engine jps", "jps cannot serve costs");
  }

  @Test
  void inspectTellsTheFeaturesAndListsTheDoor() {
    run(0, "inspect a.nav");
    assertHolds("format version       2\n", out);
    assertHolds(
        """
        features             costs, thin walls or one-way sides, links
        cell costs           0.5 to 4
        diagonal cost        1.414213562
        thin walls           1
        one-way sides        1
        links                1
        world origin         0, 0
        a column adds        1, 0
        a row adds           0, 1
        row 0                top
        doors                1
        """,
        out);
    assertTrue(out.endsWith("\n0     -              5,2\n"), out);
    run(0, "inspect a.nav --json");
    assertHolds("\"doors\":[{\"name\":\"\",\"cells\":[[5,2]]}]", out);
    run(0, "inspect jps.nav --json");
    assertHolds("\"formatVersion\":1,", out);
    assertHolds("\"features\":[],", out);
    assertHolds(
        "{\"origin\":[0.0,0.0],\"column\":[1.0,0.0],\"row\":[0.0,1.0],\"flipY\":false}", out);
  }

  @Test
  void inspectTellsWhereATiledLevelLiesAndNamesItsDoor() throws IOException {
    for (String name : List.of("keep.tmx", "keep.tsx")) {
      Files.copy(Baked.TESTDATA.resolve("levels").resolve(name), folder.resolve(name));
    }
    run(0, "bake keep.tmx --blocked layer:Walls --door object:well --flip-y -o keep.nav");
    run(0, "inspect keep.nav --json");
    assertHolds("\"column\":[16.0,0.0],\"row\":[0.0,16.0],\"flipY\":true}", out);
    assertHolds("{\"name\":\"well\",\"cells\":[[12,5],[13,5],[12,6],[13,6]]}", out);
  }

  @Test
  void verifyComparesTheCostsOfAScenario() throws IOException {
    Files.writeString(folder.resolve("a.scen"), "0 a 0 2 7 0 7.00\n0 a 7 0 0 2 0\n");
    run(0, "verify a.nav --scenario a.scen --random 500");
    Files.writeString(folder.resolve("a.scen"), "0 a 0 2 7 0 5.00\n");
    run(1, "verify a.nav --scenario a.scen");
    assertHolds("gives length 5.0000, but a cheapest path costs 7.0000", out);
  }

  @Test
  void aCostThatTheUnitNeverPaysLeavesTheMapInexact() throws IOException {
    String rows = (".".repeat(60) + "\n").repeat(59) + ".".repeat(30) + "G" + ".".repeat(29);
    Files.writeString(folder.resolve("b.map"), "type octile\nheight 60\nwidth 60\nmap\n" + rows);
    run(0, "bake b.map -o b.nav --engine astar --cost 0.5:tile:G --agent-size 2");
    run(0, "verify b.nav --random 300");
    run(0, "inspect b.nav");
    assertHolds("features             none that this unit meets\n", out);
  }

  @Test
  void renderShowsEachFeatureInItsPlace() throws IOException {
    BufferedImage image = draw("a.nav");
    Color floor = at(image, 0.5, 0.5);
    assertTrue(at(image, 1.5, 0.5).getBlue() < floor.getBlue(), "a dear cell is darker");
    assertTrue(at(image, 2.5, 0.5).getBlue() < at(image, 1.5, 0.5).getBlue(), "a dearer one too");
    assertTrue(at(image, 1.5, 2.5).getBlue() > at(image, 1.5, 2.5).getRed(), "a cheap one is blue");
    assertEquals(at(image, 4.2, 0.2), at(image, 3.3, 0.97), "the thin wall");
    assertEquals(floor, at(image, 3.3, 1.95));
    assertNotEquals(floor, at(image, 6.85, 2.5), "the tooth, which points the way that is allowed");
    assertEquals(floor, at(image, 7.15, 2.5));
    assertNotEquals(floor, at(image, 5.5, 2.5), "the door");
    assertNotEquals(floor, at(image, 3.5, 2.5), "the start of the link");
    assertNotEquals(floor, at(image, 5.3, 0.7), "its head");
  }

  @Test
  void renderDrawsALevelAsItsBakedFile() throws IOException {
    assertArrayEquals(pixels(draw("a.nav 0,2 7,0")), pixels(draw("a.map 0,2 7,0" + RULES)));
    assertRefused("render a.nav --cost 2:tile:S -o a.png", "--cost is for a level");
    assertRefused("render a.nav --agent-size 2 -o a.png", "--agent-size is for a level");
    assertRefused("render a.map --agent-size 0 -o a.png", "agent size");
    assertRefused("render a.nav --arcs -o a.png", "serves only plain maps");
  }

  @Test
  void renderDrawsAFlippedLevelTheRightWayUp() throws IOException {
    BufferedImage upright = draw("a.nav");
    BufferedImage flipped = draw("a.map --flip-y" + RULES.replace("--link 3,2:5,0:2.5 ", ""));
    for (double[] place : new double[][] {{1.5, 0.5}, {1.5, 2.5}, {3.3, 0.97}, {5.5, 2.5}}) {
      assertEquals(at(upright, place[0], place[1]), at(flipped, place[0], place[1]));
    }
    assertNotEquals(at(flipped, 1.5, 0.5), at(flipped, 1.5, 2.5));
  }

  @Test
  void renderPassesOnTheWarningsOfALevel() {
    run(0, "render a.map --blocked layer:Walls -o a.png" + RULES);
    assertHolds("warning:", err);
  }

  @Test
  void forgedFeaturesGiveAnAnswerOrAreBlamedOnTheFile() throws IOException {
    run(0, "bake a.map -o a.nav --engine astar --flip-y" + RULES);
    byte[] sound = Files.readAllBytes(folder.resolve("a.nav"));
    List<Section> kinds = List.of(Section.TERRAIN, Section.TERRAIN, Section.DOORS, Section.FRAME);
    Random random = new Random(1);
    int refusals = 0;
    for (int round = 0; round < 24; round++) {
      SortedMap<Long, byte[]> sections = Forgery.sections(sound);
      byte[] content = sections.get(Forgery.type(kinds.get(round % kinds.size())));
      for (int bytes = 1 + random.nextInt(4); bytes > 0; bytes--) {
        content[random.nextInt(content.length)] = (byte) random.nextInt();
      }
      Files.write(folder.resolve("b.nav"), Forgery.assemble(sound, sections));
      for (String rest : List.of("inspect", "verify --random 20", "render -o a.png --scale 4")) {
        if (run(rest + " b.nav") == Main.BAD_INPUT) {
          assertHolds("b.nav: ", err);
          refusals++;
        }
      }
    }
    assertTrue(refusals > 0);
  }

  @Test
  void renderSparesTheImagesOfALevel() throws IOException {
    BufferedImage black = new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_GRAY);
    ImageIO.write(black, "png", folder.resolve("b.png").toFile());
    byte[] before = Files.readAllBytes(folder.resolve("b.png"));
    assertRefused("render b.png -o b.png", "would replace the level");
    assertRefused("render a.map -o b.png" + RULES, "navbake did not draw this image");
    assertArrayEquals(before, Files.readAllBytes(folder.resolve("b.png")));
    assertEquals(2 * SCALE, draw("b.png").getWidth());
  }
}
