package dev.navbake.internal.bake.section.cells;

import dev.navbake.internal.bake.core.IntList;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.format.BakedRegions;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.Tiles;
import dev.navbake.internal.map.SpanRegions;
import java.nio.ByteBuffer;

/** Packs the regions of a map into their section. */
public final class RegionSection {
  private final GridBits grid;
  private final Regions regions;

  private RegionSection(Terrain terrain) {
    grid = terrain.grid;
    regions = new SpanRegions(terrain);
  }

  public static ByteBuffer build(Terrain terrain) {
    return new RegionSection(terrain).write();
  }

  private ByteBuffer write() {
    int tiles = Tiles.count(grid.width, grid.height);
    SectionWriter out = new SectionWriter().i32(regions.count()).append(new byte[4 * tiles]);
    IntList palette = new IntList();
    byte[] choices = new byte[Tiles.CELLS];
    for (int tile = 0; tile < tiles; tile++) {
      palette.clear();
      for (int cell = 0; cell < Tiles.CELLS; cell++) {
        choices[cell] = choose(palette, Tiles.pointOf(tile, cell, Tiles.along(grid.width)));
      }
      if (palette.size() == 1) {
        out.patch(BakedRegions.TILES + 4 * tile, palette.get(0));
      } else if (palette.size() > 1) {
        out.patch(BakedRegions.TILES + 4 * tile, -out.position());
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
    int region = regions.at(point);
    for (int place = 0; place < palette.size(); place++) {
      if (palette.get(place) == region) {
        return (byte) place;
      }
    }
    return region == Regions.NONE ? 0 : (byte) palette.add(region);
  }
}
