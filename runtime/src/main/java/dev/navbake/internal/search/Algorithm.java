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

/**
 * What each engine needs of a file, and how its router is put together. The constants have the
 * names of the public ones, and come fastest first.
 */
public enum Algorithm {
  HUBS(Section.HUBS),
  JPS_PLUS_BB_PLUS(JUMP_TABLE, JUMP_POINTS, BOX_GRAPH),
  JPS_PLUS_BB(JUMP_TABLE, CELL_BOXES),
  JPS_PLUS_BB_V1(JUMP_TABLE, JUMP_POINTS, BOX_GRAPH),
  JPS_PLUS_P_BB(JUMP_TABLE, CELL_BOXES),
  BLJPS5(JUMP_POINTS, RAY_STOPS, SWEEP_STOPS, PRUNED_ARCS, END_LOOKUP),
  BLJPS4(JUMP_POINTS, RAY_STOPS, SWEEP_STOPS, ARCS),
  JPS_PLUS_P(JUMP_TABLE),
  JPS_PLUS(JUMP_TABLE),
  JPS,
  BLJPS3(RAY_STOPS, SWEEP_STOPS),
  BLJPS2(RAY_STOPS),
  BLJPS(BOUNDARIES),
  ASTAR;

  private final int sectionCodes;

  Algorithm(Section... sections) {
    int codes = (1 << Section.GRID.code) | (1 << Section.REGIONS.code);
    for (Section section : sections) {
      codes |= 1 << section.code;
    }
    sectionCodes = codes;
  }

  public boolean needs(Section section) {
    return ((sectionCodes >> section.code) & 1) != 0;
  }

  public boolean isIn(NavFile file) {
    for (Section section : Section.values()) {
      if (needs(section) && !file.has(section)) {
        return false;
      }
    }
    return true;
  }

  /** A new router over a file that this algorithm {@link #isIn}. */
  public Router newRouter(NavFile file) {
    if (needs(Section.HUBS)) {
      return new HubRouter(file.grid, new HubLabels(file.section(Section.HUBS), file.width));
    }
    if (this == ASTAR) {
      return new AStarSearch(file.grid, file.regions);
    }
    Jumps jumps = jumps(file);
    if (needs(JUMP_POINTS)) {
      return newGraphSearch(file, jumps);
    }
    CellBoxes boxes =
        needs(CELL_BOXES) ? new CellBoxes(file.section(CELL_BOXES), jumpTable(file)) : null;
    boolean prunes = this != JPS_PLUS && this != JPS_PLUS_BB;
    JumpScanner scanner =
        this == JPS ? JumpScanner.online(file.grid) : new JumpScanner(file.grid, jumps, prunes);
    return new JumpSearch(file.grid, file.regions, scanner, boxes);
  }

  private Router newGraphSearch(NavFile file, Jumps jumps) {
    JumpPoints points = new JumpPoints(file.section(JUMP_POINTS), file.width, file.height);
    if (needs(BOX_GRAPH)) {
      BoxGraph graph = new BoxGraph(file.section(BOX_GRAPH));
      return new BoxSearch(file, jumps, points, graph, this == JPS_PLUS_BB_PLUS);
    }
    if (needs(ARCS)) {
      return new ArcSearch(file, jumps, points, new Lists(file.section(ARCS), 0), null);
    }
    EndLookup lookup = new EndLookup(file.section(END_LOOKUP), file.grid);
    Lists arcs = new Lists(file.section(PRUNED_ARCS), 0);
    return new ArcSearch(file, jumps, points, arcs, new EndNodes(file.grid, points, lookup));
  }

  private Jumps jumps(NavFile file) {
    if (needs(JUMP_TABLE)) {
      return jumpTable(file);
    }
    if (needs(RAY_STOPS)) {
      return new StopLists(
          file.section(RAY_STOPS),
          needs(SWEEP_STOPS) ? file.section(SWEEP_STOPS) : null,
          file.grid);
    }
    return needs(BOUNDARIES) ? new Boundaries(file.section(BOUNDARIES), file.grid) : file.grid;
  }

  private static JumpTable jumpTable(NavFile file) {
    return new JumpTable(file.section(JUMP_TABLE), file.width, file.height);
  }
}
