package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.format.GateSide;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.Point;
import dev.navbake.proof.support.Baked;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The worked example of docs/hubs-and-gates.md is what a bake gives today. */
class GatesPageTest {
  private static final int WIDTH = 24;
  private static final int HEIGHT = 3;

  @Test
  void theGatesAreWhereThePageDrawsThem() throws Exception {
    List<String> page = Files.readAllLines(Path.of("..", "docs", "hubs-and-gates.md"));
    String level = drawing(page, "```map");
    Surface.Builder costs = Surface.builder(WIDTH, HEIGHT);
    for (int cell = level.indexOf('S'); cell >= 0; cell = level.indexOf('S', cell + 1)) {
      costs.cost(cell % WIDTH, cell / WIDTH, 300);
    }
    Grid grid = Grid.of(WIDTH, HEIGHT, (x, y) -> level.charAt(y * WIDTH + x) != '@');
    byte[] bytes = Baked.bytes(Layout.of(grid, costs.build()), Movement.NO_CORNER_CUTTING, 1);

    NavFile file = NavFile.open(ByteBuffer.wrap(bytes), true);
    GateSide side = new GateSide(file.section(Section.GATES), false, file.grid);
    char[] drawn = level.replace('S', '.').toCharArray();
    for (int gate = 0; gate < side.gateCount(); gate++) {
      int point = side.point(side.label(gate));
      drawn[Point.y(point) * WIDTH + Point.x(point)] = (char) ('0' + gate);
    }
    assertEquals(drawing(page, "```gates"), new String(drawn));

    PathFinder finder = Baked.open(bytes).newFinder();
    assertEquals(26.31, finder.distance(0, 2, 23, 2), 0.005);
    assertEquals(0, finder.nodesExpanded());
    assertEquals(2, finder.distance(0, 2, 0, 0));
    assertTrue(finder.nodesExpanded() > 0);
  }

  private static String drawing(List<String> page, String fence) {
    int first = page.indexOf(fence) + 1;
    return String.join("", page.subList(first, first + HEIGHT));
  }
}
