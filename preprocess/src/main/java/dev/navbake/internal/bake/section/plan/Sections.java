package dev.navbake.internal.bake.section.plan;

import dev.navbake.Engine;
import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.bljps.ArcGraph;
import dev.navbake.internal.bake.section.bljps.LineSections;
import dev.navbake.internal.bake.section.bljps.PrunedGraph;
import dev.navbake.internal.bake.section.box.BoxGraphSection;
import dev.navbake.internal.bake.section.box.BoxSources;
import dev.navbake.internal.bake.section.cells.LevelSections;
import dev.navbake.internal.bake.section.cells.RegionSection;
import dev.navbake.internal.bake.section.gates.GateSection;
import dev.navbake.internal.bake.section.hubs.HubSection;
import dev.navbake.internal.bake.section.jump.JumpDistances;
import dev.navbake.internal.bake.section.jump.States;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.JumpTable;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.search.Algorithm;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The sections of one map, and what they are made from, each built once and only if asked for. */
final class Sections {
  final GridBits grid;

  private final LevelSections level;
  private final int openCells;
  private final Workers workers;
  private final Map<Section, ByteBuffer> built = new EnumMap<>(Section.class);
  private JumpDistances jumps;
  private States states;
  private BoxSources boxSources;
  private ArcGraph arcs;
  private PrunedGraph pruned;

  Sections(LevelSections level, int openCells, Workers workers) {
    this.level = level;
    this.openCells = openCells;
    this.workers = workers;
    grid = level.terrain().grid;
  }

  /** The sections that a set of engines needs. */
  SortedMap<Section, ByteBuffer> of(Set<Engine> engines, Budget budget) {
    budget.checkBytes(needs(engines, Section.JUMP_TABLE) ? jumpTableBytes() : 0);
    budget.foresee(boxWork(engines));
    SortedMap<Section, ByteBuffer> sections = new TreeMap<>(level.bytes());
    // Last first: the long work then overlaps the loading of what writes the bytes.
    List<Section> order = new ArrayList<>(List.of(Section.values()));
    Collections.reverse(order);
    for (Section section : order) {
      if (section == Section.REGIONS || needs(engines, section)) {
        sections.put(section, built.computeIfAbsent(section, missing -> build(missing, budget)));
      }
    }
    return sections;
  }

  /** The work of the floods that a set of engines needs, which grows as the square of the map. */
  private long boxWork(Set<Engine> engines) {
    long floods = needs(engines, Section.CELL_BOXES) ? openCells : 0;
    floods += needs(engines, Section.BOX_GRAPH) ? boxSources().count() : 0;
    return floods == 0 ? 0 : floods * BoxSources.floodWork(openCells, states());
  }

  private long jumpTableBytes() {
    return (long) JumpTable.CELL_BYTES * openCells;
  }

  private static boolean needs(Set<Engine> engines, Section section) {
    return engines.stream().anyMatch(engine -> Algorithm.withId(engine.id()).needs(section));
  }

  private ByteBuffer build(Section section, Budget budget) {
    return switch (section) {
      case GRID, LEVEL_GRID, DOORS, FRAME, TERRAIN ->
          throw new AssertionError("the level's own sections are built first");
      case REGIONS -> RegionSection.build(level.terrain());
      case JUMP_TABLE -> jumps().toSection();
      case CELL_BOXES -> BoxSources.everyCell(jumps()).toCellBoxes(workers);
      case JUMP_POINTS -> states().section;
      case BOX_GRAPH -> BoxGraphSection.build(boxSources(), states(), workers);
      case BOUNDARIES -> LineSections.boundaries(grid);
      case RAY_STOPS -> LineSections.stops(jumps(), grid.rule.rays());
      case SWEEP_STOPS -> LineSections.stops(jumps(), grid.rule.sweeps());
      case ARCS -> arcs(budget).toSection();
      case PRUNED_ARCS -> pruned(budget).arcsSection();
      case END_LOOKUP -> pruned(budget).endLookupSection();
      case HUBS -> HubSection.build(grid, openCells, workers, budget);
      case GATES -> GateSection.build(level.terrain(), openCells, workers, budget);
    };
  }

  private JumpDistances jumps() {
    if (jumps == null) {
      jumps = new JumpDistances(grid);
    }
    return jumps;
  }

  private States states() {
    if (states == null) {
      states = new States(grid);
    }
    return states;
  }

  private BoxSources boxSources() {
    if (boxSources == null) {
      boxSources = BoxSources.jumpPoints(jumps(), states());
    }
    return boxSources;
  }

  private ArcGraph arcs(Budget budget) {
    if (arcs == null) {
      arcs = ArcGraph.unpruned(jumps(), states(), budget);
    }
    return arcs;
  }

  private PrunedGraph pruned(Budget budget) {
    if (pruned == null) {
      pruned = new PrunedGraph(jumps(), arcs(budget), workers);
    }
    return pruned;
  }
}
