package dev.navbake.proof.support;

import dev.navbake.internal.bake.core.Grid;
import java.util.Random;

/** Makes maps. A drawing has '#' for a blocked cell, and any other character for an open one. */
public final class Maps {
  /** Rooms, pillars, a diagonal gap and a sealed cell, in tiles that hold several regions. */
  public static final Grid SAMPLE =
      drawn(
          "....#......",
          ".#..#..#...",
          "......#..##",
          "##.##....#.",
          "....#.#..##",
          ".#..#..#...",
          "..#.....#..",
          "###.##.....",
          ".#.....#.#.");

  private Maps() {}

  public static Grid drawn(String... rows) {
    return Grid.of(rows[0].length(), rows.length, (x, y) -> rows[y].charAt(x) != '#');
  }

  public static String draw(Grid grid) {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < grid.height(); y++) {
      text.append('\n');
      for (int x = 0; x < grid.width(); x++) {
        text.append(grid.isOpen(x, y) ? '.' : '#');
      }
    }
    return text.append('\n').toString();
  }

  public static Grid noise(int width, int height, int percentBlocked, Random random) {
    return Grid.of(width, height, (x, y) -> random.nextInt(100) >= percentBlocked);
  }

  /** Square rooms whose walls have doors here and there; some rooms get none. */
  public static Grid rooms(int width, int height, int side, Random random) {
    return Grid.of(
        width,
        height,
        (x, y) -> (x % (side + 1) < side && y % (side + 1) < side) || random.nextInt(side + 1) < 1);
  }

  /** A binary-tree maze: each square of the lattice opens to the north or to the west. */
  public static Grid maze(int width, int height, int corridor, Random random) {
    int pitch = corridor + 1;
    Grid opensNorth = noise(width / pitch + 2, height / pitch + 2, 50, random);
    return Grid.of(
        width,
        height,
        (x, y) -> {
          boolean inWestWall = x % pitch == corridor;
          boolean inNorthWall = y % pitch == corridor;
          if (inWestWall == inNorthWall) {
            return !inWestWall;
          }
          int column = (x + 1) / pitch;
          int row = (y + 1) / pitch;
          boolean north = column == 0 || (row > 0 && opensNorth.isOpen(column, row));
          return north == inNorthWall;
        });
  }

  /** Open ground with a few blocks and diagonal fences. */
  public static Grid field(int width, int height, int obstacles, Random random) {
    boolean[][] blocked = new boolean[height][width];
    for (int obstacle = 0; obstacle < obstacles; obstacle++) {
      int left = random.nextInt(width);
      int top = random.nextInt(height);
      int across = 1 + random.nextInt(6);
      int down = 1 + random.nextInt(6);
      int slant = random.nextInt(3) - 1;
      for (int y = top; y < Math.min(height, top + down); y++) {
        int first = left + slant * (y - top);
        for (int x = Math.max(0, first); x < first + (slant == 0 ? across : 1) && x < width; x++) {
          blocked[y][x] = true;
        }
      }
    }
    return Grid.of(width, height, (x, y) -> !blocked[y][x]);
  }
}
