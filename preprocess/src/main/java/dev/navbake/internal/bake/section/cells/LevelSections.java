package dev.navbake.internal.bake.section.cells;

import dev.navbake.internal.bake.core.Doorway;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.ListsWriter;
import dev.navbake.internal.bake.core.Placement;
import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.MoveRule;
import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The sections that describe a level and belong to no engine, and the view of them from which every
 * engine's are built. A section that would say nothing is left out.
 */
public record LevelSections(Terrain terrain, Map<Section, ByteBuffer> bytes) {
  public static LevelSections of(Layout level, Places places, int agentSize, MoveRule rule) {
    Map<Section, ByteBuffer> bytes = new TreeMap<>();
    GridBits grid = pack(places.open, rule);
    bytes.put(Section.GRID, grid.bytes);
    if (!level.surface().isPlain()) {
      bytes.put(Section.TERRAIN, TerrainSection.build(level.surface(), places, rule));
    }
    if (agentSize > 1) {
      bytes.put(Section.LEVEL_GRID, pack(level.grid(), rule).bytes);
    }
    if (!level.doors().isEmpty()) {
      bytes.put(Section.DOORS, doors(level.doors()));
    }
    if (!level.placement().equals(Placement.UNIT)) {
      bytes.put(Section.FRAME, frame(level.placement()));
    }
    return new LevelSections(Terrain.of(grid, bytes.get(Section.TERRAIN), false), bytes);
  }

  public static GridBits pack(Grid grid, MoveRule rule) {
    return GridBits.pack(grid.width(), grid.height(), rule, grid::isOpen);
  }

  private static ByteBuffer doors(List<Doorway> doors) {
    ListsWriter lists = new ListsWriter(2 * doors.size());
    for (int door = 0; door < doors.size(); door++) {
      for (int point : doors.get(door).points()) {
        lists.add(2 * door, Point.x(point));
        lists.add(2 * door, Point.y(point));
      }
      for (char unit : doors.get(door).name().toCharArray()) {
        lists.add(2 * door + 1, unit);
      }
    }
    SectionWriter out = new SectionWriter();
    lists.write(out, 2, out::u16);
    return out.finish();
  }

  private static ByteBuffer frame(Placement at) {
    SectionWriter out = new SectionWriter();
    double[] fields = {
      at.originX(), at.originY(), at.acrossX(), at.acrossY(), at.downX(), at.downY()
    };
    for (double field : fields) {
      // Adding 0 turns -0 into 0.
      out.i64(Double.doubleToLongBits(field + 0.0));
    }
    return out.i32(at.isFlipped() ? 1 : 0).finish();
  }
}
