package dev.navbake.internal.search;

import static dev.navbake.internal.format.Section.ARCS;
import static dev.navbake.internal.format.Section.BOUNDARIES;
import static dev.navbake.internal.format.Section.BOX_GRAPH;
import static dev.navbake.internal.format.Section.CELL_BOXES;
import static dev.navbake.internal.format.Section.END_LOOKUP;
import static dev.navbake.internal.format.Section.JUMP_POINTS;
import static dev.navbake.internal.format.Section.JUMP_TABLE;
import static dev.navbake.internal.format.Section.PRUNED_ARCS;
import static dev.navbake.internal.format.Section.RAY_STOPS;
import static dev.navbake.internal.format.Section.SWEEP_STOPS;

import dev.navbake.internal.format.Boundaries;
import dev.navbake.internal.format.BoxGraph;
import dev.navbake.internal.format.CellBoxes;
import dev.navbake.internal.format.EndLookup;
import dev.navbake.internal.format.HubLabels;
import dev.navbake.internal.format.JumpPoints;
import dev.navbake.internal.format.JumpTable;
import dev.navbake.internal.format.Lists;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.format.StopLists;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.map.Reach;

/** The engines, fastest first: the name of each, what it needs of a file, and its router. */
public enum Algorithm {
  HUBS("hubs", Section.HUBS),
  GATES("gates", Section.GATES),
  JPS_PLUS_BB_PLUS("jps+bb+", JUMP_TABLE, JUMP_POINTS, BOX_GRAPH),
  JPS_PLUS_BB("jps+bb", JUMP_TABLE, CELL_BOXES),
  JPS_PLUS_BB_V1("jps+bb+v1", JUMP_TABLE, JUMP_POINTS, BOX_GRAPH),
  JPS_PLUS_P_BB("jps+p+bb", JUMP_TABLE, CELL_BOXES),
  BLJPS5("bljps5", JUMP_POINTS, RAY_STOPS, SWEEP_STOPS, PRUNED_ARCS, END_LOOKUP),
  BLJPS4("bljps4", JUMP_POINTS, RAY_STOPS, SWEEP_STOPS, ARCS),
  JPS_PLUS_P("jps+p", JUMP_TABLE),
  JPS_PLUS("jps+", JUMP_TABLE),
  JPS("jps"),
  BLJPS3("bljps3", RAY_STOPS, SWEEP_STOPS),
  BLJPS2("bljps2", RAY_STOPS),
  BLJPS("bljps", BOUNDARIES),
  ASTAR("astar");

  /** The name on the command line, which the public constant for it shares. */
  public final String id;

  private final int sectionCodes;

  Algorithm(String id, Section... sections) {
    this.id = id;
    int codes = 0;
    for (Section section : sections) {
      codes |= 1 << section.code;
    }
    sectionCodes = codes;
  }

  /** The algorithm of a public constant's id. */
  public static Algorithm withId(String id) {
    for (Algorithm algorithm : values()) {
      if (algorithm.id.equals(id)) {
        return algorithm;
      }
    }
    throw new IllegalArgumentException(id);
  }

  /** Every file has one. */
  public static Algorithm fastestIn(NavFile file) {
    for (Algorithm algorithm : values()) {
      if (algorithm.isIn(file)) {
        return algorithm;
      }
    }
    throw new AssertionError();
  }

  /** The grid and the regions go without saying. */
  public boolean needs(Section section) {
    return ((sectionCodes >> section.code) & 1) != 0;
  }

  public boolean isIn(NavFile file) {
    for (Section section : Section.values()) {
      if (needs(section) && !file.has(section)) {
        return false;
      }
    }
    return file.terrain.isPlain || servesAnyTerrain();
  }

  /** Whether it can serve a map with costs, barred sides or links. */
  public boolean servesAnyTerrain() {
    return this == ASTAR || this == GATES;
  }

  /** Whether it needs more than the grid. */
  boolean isBaked() {
    return sectionCodes != 0;
  }

  /** Whether it has a {@link Guide}. */
  boolean guides() {
    return this == HUBS || this == GATES;
  }

  Guide newGuide(NavFile file) {
    return (Guide) newRouter(file);
  }

  /** A new router over a file that this algorithm {@link #isIn}. */
  public Router newRouter(NavFile file) {
    switch (this) {
      case HUBS:
        return new HubRouter(file.grid, new HubLabels(file.section(Section.HUBS), file.width));
      case GATES:
        return new GateRouter(file, reach(file));
      case JPS_PLUS_BB_PLUS:
      case JPS_PLUS_BB_V1:
        BoxGraph graph = new BoxGraph(file.section(BOX_GRAPH));
        return new BoxSearch(file, table(file), points(file), graph, this == JPS_PLUS_BB_PLUS);
      case JPS_PLUS_BB:
      case JPS_PLUS_P_BB:
        CellBoxes boxes = new CellBoxes(file.section(CELL_BOXES), table(file));
        return jumpSearch(file, table(file), this == JPS_PLUS_P_BB, boxes);
      case BLJPS5:
        EndLookup lookup = new EndLookup(file.section(END_LOOKUP), file.grid);
        return arcSearch(file, PRUNED_ARCS, new EndNodes(file.grid, points(file), lookup));
      case BLJPS4:
        return arcSearch(file, ARCS, null);
      case JPS_PLUS_P:
      case JPS_PLUS:
        return jumpSearch(file, table(file), this == JPS_PLUS_P, null);
      case JPS:
        return new JumpSearch(file.grid, reach(file), JumpScanner.online(file.grid), null);
      case BLJPS3:
        return jumpSearch(file, stops(file), true, null);
      case BLJPS2:
        return jumpSearch(
            file, new StopLists(file.section(RAY_STOPS), null, file.grid), true, null);
      case BLJPS:
        return jumpSearch(file, new Boundaries(file.section(BOUNDARIES), file.grid), true, null);
      default:
        return new AStarSearch(file.terrain, reach(file));
    }
  }

  private static Router jumpSearch(NavFile file, Jumps jumps, boolean prunes, CellBoxes boxes) {
    return new JumpSearch(file.grid, reach(file), new JumpScanner(file.grid, jumps, prunes), boxes);
  }

  private static Router arcSearch(NavFile file, Section arcs, EndNodes ends) {
    return new ArcSearch(file, stops(file), points(file), new Lists(file.section(arcs), 0), ends);
  }

  private static Reach reach(NavFile file) {
    return new Reach(file.terrain, file.regions);
  }

  private static JumpTable table(NavFile file) {
    return new JumpTable(file.section(JUMP_TABLE), file.width, file.height);
  }

  private static StopLists stops(NavFile file) {
    return new StopLists(file.section(RAY_STOPS), file.section(SWEEP_STOPS), file.grid);
  }

  private static JumpPoints points(NavFile file) {
    return new JumpPoints(file.section(JUMP_POINTS), file.width, file.height);
  }
}
