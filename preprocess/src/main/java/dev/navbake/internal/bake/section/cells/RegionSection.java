package dev.navbake.internal.bake.section.cells;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.grid.Direction;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import java.nio.ByteBuffer;

/** Builds the regions section by flood fill. */
public final class RegionSection {
  private final GridBits grid;
  private final int[] regionOfCell;
  private int count;

  private RegionSection(GridBits grid) {
    this.grid = grid;
    regionOfCell = new int[grid.width * grid.height];
  }

  public static ByteBuffer build(GridBits grid) {
    RegionSection regions = new RegionSection(grid);
    IntList stack = new IntList();
    for (int y = 0; y < grid.height; y++) {
      for (int x = 0; x < grid.width; x++) {
        if (regions.regionOfCell[y * grid.width + x] == Regions.NONE && grid.isOpen(x, y)) {
          regions.flood(Point.of(x, y), stack);
        }
      }
    }
    return regions.write();
  }

  private void flood(int seed, IntList stack) {
    regionOfCell[grid.cellNumber(seed)] = ++count;
    stack.add(seed);
    while (stack.size() > 0) {
      int point = stack.removeLast();
      for (int moves = grid.moves(Point.x(point), Point.y(point)); moves != 0; moves &= moves - 1) {
        int next = Point.moved(point, Direction.first(moves), 1);
        if (regionOfCell[grid.cellNumber(next)] == Regions.NONE) {
          regionOfCell[grid.cellNumber(next)] = count;
          stack.add(next);
        }
      }
    }
  }

  private ByteBuffer write() {
    int tiles = Tiles.count(grid.width, grid.height);
    SectionWriter out = new SectionWriter().i32(count).append(new byte[4 * tiles]);
    IntList palette = new IntList();
    byte[] choices = new byte[Tiles.CELLS];
    for (int tile = 0; tile < tiles; tile++) {
      palette.clear();
      for (int cell = 0; cell < Tiles.CELLS; cell++) {
        choices[cell] = choose(palette, Tiles.pointOf(tile, cell, Tiles.along(grid.width)));
      }
      if (palette.size() == 1) {
        out.patch(Regions.TILES + 4 * tile, palette.get(0));
      } else if (palette.size() > 1) {
        out.patch(Regions.TILES + 4 * tile, -out.position());
        out.append(choices);
        for (int region : palette.toArray()) {
          out.i32(region);
        }
      }
    }
    return out.finish();
  }

  /** The place of a cell's region in the palette, which gains it if need be; 0 with no region. */
  private byte choose(IntList palette, int point) {
    if (!grid.contains(Point.x(point), Point.y(point))) {
      return 0;
    }
    int region = regionOfCell[grid.cellNumber(point)];
    for (int place = 0; place < palette.size(); place++) {
      if (palette.get(place) == region) {
        return (byte) place;
      }
    }
    return region == Regions.NONE ? 0 : (byte) palette.add(region);
  }
}
