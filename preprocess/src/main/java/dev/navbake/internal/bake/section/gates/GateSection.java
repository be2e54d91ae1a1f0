package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.rank.Ranking;
import dev.navbake.internal.format.Terrain;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the gates section, stage by stage: the choice of gates, their labels, the gates of each
 * cell, the close tiles, layout.
 */
public final class GateSection {
  /** A candidate stands for about so many cells. A small map has more, so that it has gates too. */
  private static final int MOST_CELLS_PER_CANDIDATE = 20;

  private static final int SIDE_PER_CELL_OF_CANDIDATE = 8;

  /** The share of the candidates, in percent, that are gates because most paths pass them. */
  private static final int BUSIEST_SHARE = 40;

  /** Any other stays only if it stands for so many times the cells of a candidate. */
  private static final int LONELY = 10;

  // What the benchmark maps come to, taken low where it can end an attempt.
  private static final int USUAL_WORK_PER_CELL = 30_000;
  private static final int USUAL_LABEL = 100;
  private static final int WORK_PER_CELL_AND_ARC = 100;
  private static final int LEAST_BYTES_PER_CELL = 2;
  private static final int LEAST_BITS_PER_WAY = 4;

  private final Nodes nodes;
  private final Workers workers;
  private final Budget budget;
  private final Contraction contraction;
  private long rankingWork;

  private GateSection(Nodes nodes, Workers workers, Budget budget) {
    this.nodes = nodes;
    this.workers = workers;
    this.budget = budget;
    contraction = new Contraction(nodes, workers, budget);
  }

  public static ByteBuffer build(Terrain terrain, int openCells, Workers workers, Budget budget) {
    budget.checkBytes((long) LEAST_BYTES_PER_CELL * openCells);
    budget.foresee((long) USUAL_WORK_PER_CELL * openCells);
    return new GateSection(new Nodes(terrain), workers, budget).build();
  }

  private ByteBuffer build() {
    chooseGates();
    Gates gates = new Gates(nodes, contraction, workers, budgetLeft());
    rankingWork += gates.work;
    budget.foresee(
        contraction.work() + rankingWork + waysWork(gates.entryCount / (gates.size() + 1)));
    GateLayout layout = new GateLayout(nodes, gates, workers);
    List<Access> sides = new ArrayList<>();
    for (Side side : nodes.sides()) {
      Access access = new Access(side, nodes, gates, contraction.take(side), workers);
      budget.checkBytes(access.entryCount() * nodes.sides().size() * LEAST_BITS_PER_WAY / 8);
      layout.add(access);
      sides.add(access);
    }
    Access inward = sides.get(sides.size() - 1);
    return layout.write(new CloseTiles(nodes, gates, sides.get(0), inward, workers, budgetLeft()));
  }

  /** Contraction alone sees only what is near, and would leave each cell a fifth more gates. */
  private void chooseGates() {
    int side = (int) Math.sqrt(nodes.size());
    int cells = Math.min(MOST_CELLS_PER_CANDIDATE, 1 + side / SIDE_PER_CELL_OF_CANDIDATE);
    contraction.run("thinning cells", cells);
    // The two rankings come to about as much as the ways.
    budget.foresee(contraction.work() + 2 * waysWork(USUAL_LABEL));
    List<Core> sides = Core.sidesOf(contraction.withLinks(), nodes.isTwoWay);
    Ranking ranking = new Ranking("choosing gates", sides, 0, workers, budgetLeft());
    int wanted = contraction.graph.size() * BUSIEST_SHARE / 100;
    ranking.finishAt(wanted);
    rankingWork = ranking.work();
    for (int hub = 0; hub < wanted; hub++) {
      contraction.keep(ranking.labels.get(0).nodeOf(hub));
    }
    contraction.run("thinning gates", LONELY * cells);
  }

  /** A cell has about half as many gates as a gate has arcs, and each side reads their labels. */
  private long waysWork(long entriesPerLabel) {
    long arcs = contraction.graph.arcCount() / (contraction.graph.size() + 1);
    // The floods for close tiles come to about as much as one side more.
    long passes = nodes.sides().size() + 1L;
    return (WORK_PER_CELL_AND_ARC + entriesPerLabel) * arcs * nodes.size() * passes;
  }

  private Budget budgetLeft() {
    long work = budget.work() - contraction.work() - rankingWork;
    return new Budget(budget.bytes(), work, budget.forecasts());
  }
}
