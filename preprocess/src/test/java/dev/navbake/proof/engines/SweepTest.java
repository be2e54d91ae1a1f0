package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.navbake.Engine;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.Steps;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Reference;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * All 65,536 maps of 4 x 4 cells, with every pair of open cells, engine and rule. Each baked sheet
 * holds many maps walled apart, so they fall at every offset in a tile and across a word's end.
 */
class SweepTest {
  private static final int SIDE = 4;
  private static final int CELLS = SIDE * SIDE;
  private static final int PITCH = SIDE + 1;
  private static final int MAPS_ACROSS = 16;
  private static final int MAPS_DOWN = 8;
  private static final int MAPS_A_SHEET = MAPS_ACROSS * MAPS_DOWN;

  /** The sum over all maps of the square of the count of open cells. */
  private static final long PAIRS = 68L << CELLS;

  @ParameterizedTest
  @EnumSource
  void everyEngineIsRightOnEverySmallMap(Movement movement) {
    long asked =
        IntStream.range(0, (1 << CELLS) / MAPS_A_SHEET)
            .parallel()
            .mapToLong(sheet -> checkSheet(sheet * MAPS_A_SHEET, movement))
            .sum();
    assertEquals(PAIRS * Engine.values().length, asked);
  }

  private static long checkSheet(int firstMap, Movement movement) {
    Grid sheet =
        Grid.of(
            MAPS_ACROSS * PITCH - 1,
            MAPS_DOWN * PITCH - 1,
            (x, y) -> isOpen(firstMap + y / PITCH * MAPS_ACROSS + x / PITCH, x % PITCH, y % PITCH));
    List<PathFinder> finders = Baked.finders(Baked.map(sheet, movement));
    GridPath path = new GridPath();
    long asked = 0;
    for (int place = 0; place < MAPS_A_SHEET; place++) {
      int left = place % MAPS_ACROSS * PITCH;
      SmallMap map = new SmallMap(firstMap + place, left, place / MAPS_ACROSS * PITCH, movement);
      for (PathFinder finder : finders) {
        asked += map.checkAllPairs(finder, path);
      }
    }
    return asked;
  }

  private static boolean isOpen(int map, int x, int y) {
    return x < SIDE && y < SIDE && (map >> (y * SIDE + x) & 1) != 0;
  }

  /** The reference's answers as tables, since the path checker is too slow for so many paths. */
  private static final class SmallMap {
    private static final int NONE = -1000;

    private final int open;
    private final int left;
    private final int top;
    private final Reference reference;

    /** For each pair: straight steps plus 100 times diagonal ones, or NONE. */
    private final int[] shortest = new int[CELLS * CELLS];

    /** The same if the pair is joined by one line. A legal line is the only shortest path. */
    private final int[] line = new int[CELLS * CELLS];

    private final double[] lengths = new double[CELLS * CELLS];

    SmallMap(int open, int left, int top, Movement movement) {
      this.open = open;
      this.left = left;
      this.top = top;
      reference = new Reference(Grid.of(SIDE, SIDE, (x, y) -> isOpen(open, x, y)), movement);
      for (int pair = 0; pair < CELLS * CELLS; pair++) {
        Query query = query(pair / CELLS, pair % CELLS);
        Steps steps = reference.shortest(query).orElse(null);
        shortest[pair] = steps == null ? NONE : steps.straight() + 100 * steps.diagonal();
        lengths[pair] = steps == null ? 0 : steps.length();
        int across = Math.abs(query.goalX() - query.startX());
        int down = Math.abs(query.goalY() - query.startY());
        int alongLine = across * down == 0 ? across + down : across == down ? 100 * down : NONE;
        line[pair] = alongLine > 0 && alongLine == shortest[pair] ? alongLine : NONE;
      }
    }

    int checkAllPairs(PathFinder finder, GridPath path) {
      int asked = 0;
      for (int starts = open; starts != 0; starts &= starts - 1) {
        int from = Integer.numberOfTrailingZeros(starts);
        for (int goals = open; goals != 0; goals &= goals - 1) {
          int to = Integer.numberOfTrailingZeros(goals);
          PathStatus status =
              finder.find(
                  left + from % SIDE, top + from / SIDE, left + to % SIDE, top + to / SIDE, path);
          if (!isRight(from, to, status, path)) {
            String place = " with the map at " + left + "," + top + ": ";
            fail(status + " " + path + place + reference.describe(finder, query(from, to)));
          }
          asked++;
        }
      }
      return asked;
    }

    private boolean isRight(int from, int to, PathStatus status, GridPath path) {
      int pair = from * CELLS + to;
      if (shortest[pair] == NONE) {
        return status == PathStatus.NO_PATH && path.size() == 0;
      }
      if (status != PathStatus.FOUND || path.length() != lengths[pair] || cell(path, 0) != from) {
        return false;
      }
      int walked = 0;
      int at = from;
      for (int index = 1; index < path.size(); index++) {
        int next = cell(path, index);
        if (next < 0 || line[at * CELLS + next] == NONE) {
          return false;
        }
        walked += line[at * CELLS + next];
        at = next;
      }
      return at == to && walked == shortest[pair];
    }

    /** -1 for a point off this map. */
    private int cell(GridPath path, int index) {
      int x = path.x(index) - left;
      int y = path.y(index) - top;
      return ((x | y) & -SIDE) == 0 ? y * SIDE + x : -1;
    }

    private static Query query(int from, int to) {
      return new Query(from % SIDE, from / SIDE, to % SIDE, to / SIDE);
    }
  }
}
