package dev.navbake.internal.bake.section.cells;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Cost;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Limits;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Builds the terrain section of a level that is not plain. */
public final class TerrainSection {
  private TerrainSection() {}

  public static ByteBuffer build(Surface surface, Places places, MoveRule rule) {
    int width = places.open.width();
    int[] words = places.placeWords.clone();
    SortedMap<Long, Integer> out = new TreeMap<>();
    SortedMap<Long, Integer> in = new TreeMap<>();
    for (Link link : surface.links()) {
      int from = Point.of(link.fromX(), link.fromY());
      int to = Point.of(link.toX(), link.toY());
      // Of links between the same cells only the cheapest matters.
      out.merge(pair(from, to), link.cost(), Math::min);
      in.merge(pair(to, from), link.cost(), Math::min);
      words[link.fromY() * width + link.fromX()] |= Terrain.LINK_LEAVES;
      words[link.toY() * width + link.toX()] |= Terrain.LINK_ARRIVES;
    }
    IntList oneWays = oneWays(words, places.open, rule);
    boolean isRootOfTwo = surface.diagonal() == Surface.ROOT_OF_TWO;
    long straight =
        isRootOfTwo ? Cost.straightFor(words.length, out.size()) : Limits.DIAGONAL_PARTS;
    SectionWriter section =
        new SectionWriter()
            .i32((int) straight)
            .i32(isRootOfTwo ? (int) Cost.diagonalOf(straight) : surface.diagonal())
            .i32(leastWeight(words, places.open))
            .i32((int) Arrays.stream(words).filter(word -> bars(word) != 0).count())
            .i32(out.size())
            .i32(oneWays.size() / 2);
    Arrays.stream(words).forEach(section::i32);
    if (places.cellWords != places.placeWords) {
      Arrays.stream(places.cellWords).forEach(word -> section.i32(word & Terrain.WEIGHT));
    }
    for (SortedMap<Long, Integer> links : List.of(out, in)) {
      links.forEach((pair, cost) -> section.i32((int) (pair >> 32)).i32(pair.intValue()).i32(cost));
    }
    for (int index = 0; index < oneWays.size(); index += 2) {
      section.i32(oneWays.get(index)).i32(oneWays.get(index + 1)).i32(0);
    }
    return section.finish();
  }

  /**
   * The ends of each step whose way back is barred, open or not, for a cell may be dug. Straight
   * steps imply the diagonal ones, except where a unit may squeeze between two walls.
   */
  private static IntList oneWays(int[] words, Grid grid, MoveRule rule) {
    IntList ends = new IntList();
    int stride = rule == MoveRule.SQUEEZE ? 1 : 2;
    for (int cell = 0; cell < words.length; cell++) {
      int from = Point.of(cell % grid.width(), cell / grid.width());
      for (int direction = 0; direction < Direction.COUNT; direction += stride) {
        int x = Point.x(from) + Direction.dx(direction);
        int y = Point.y(from) + Direction.dy(direction);
        boolean isOnMap = x >= 0 && y >= 0 && x < grid.width() && y < grid.height();
        if (isOnMap
            && !Direction.isIn(bars(words[cell]), direction)
            && Direction.isIn(bars(words[y * grid.width() + x]), Direction.opposite(direction))) {
          ends.add(from);
          ends.add(Point.of(x, y));
        }
      }
    }
    return ends;
  }

  private static int leastWeight(int[] words, Grid grid) {
    return IntStream.range(0, words.length)
        .filter(cell -> grid.isOpen(cell % grid.width(), cell / grid.width()))
        .map(cell -> words[cell] & Terrain.WEIGHT)
        .min()
        .orElse(Limits.UNIT_COST);
  }

  private static int bars(int word) {
    return word >>> Terrain.BARS_SHIFT;
  }

  private static long pair(int near, int far) {
    return ((long) near << 32) | far;
  }
}
