package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.bake.core.Budget;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.rank.Labels;
import dev.navbake.internal.bake.section.rank.Ranking;
import dev.navbake.internal.format.Terrain;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Builds the gates section, stage by stage: the choice of gates, their labels, the gates of each
 * cell, the close tiles, layout.
 */
public final class GateSection {
  /** A candidate stands for about so many cells. A small map has more, so that it has gates too. */
  private static final int MOST_CELLS_PER_CANDIDATE = 20;

  private static final int SIDE_PER_CELL_OF_CANDIDATE = 16;

  /** The share of the candidates, in percent, that are gates because most paths pass them. */
  private static final int BUSIEST_SHARE = 40;

  /** Any other stays only if it stands for so many times the cells of a candidate. */
  private static final int LONELY = 10;

  private static final int LEAST_WORK_PER_CELL = 2000;

  private GateSection() {}

  public static ByteBuffer build(Terrain terrain, int openCells, Workers workers, Budget budget) {
    budget.foresee((long) LEAST_WORK_PER_CELL * openCells);
    Nodes nodes = new Nodes(terrain);
    Contraction contraction = chooseGates(nodes, workers, budget);
    Gates gates = new Gates(nodes, contraction, workers, budget);
    GateLayout layout = new GateLayout(nodes, gates, workers);
    Access outward = new Access(Side.OUTWARD, nodes, gates, contraction.outward);
    outward.findAll(workers);
    layout.add(outward);
    Access inward = outward;
    if (!nodes.isTwoWay) {
      inward = new Access(Side.INWARD, nodes, gates, contraction.inward);
      inward.findAll(workers);
      layout.add(inward);
    }
    return layout.write(new CloseTiles(nodes, gates, outward, inward, workers));
  }

  private static Contraction chooseGates(Nodes nodes, Workers workers, Budget budget) {
    int side = (int) Math.sqrt(nodes.size());
    int cells = Math.min(MOST_CELLS_PER_CANDIDATE, 1 + side / SIDE_PER_CELL_OF_CANDIDATE);
    Contraction contraction = new Contraction(nodes, workers, budget);
    contraction.run("thinning cells", cells);
    List<Core> sides = Core.sidesOf(contraction.withLinks(), nodes.isTwoWay);
    Ranking ranking = new Ranking("choosing gates", sides, 0, workers, budget);
    Labels labels = ranking.labels.get(0);
    int wanted = contraction.graph.size() * BUSIEST_SHARE / 100;
    while (labels.trees.size() < wanted) {
      ranking.runRound();
    }
    for (int hub = 0; hub < wanted; hub++) {
      contraction.keep(labels.nodeOf(hub));
    }
    contraction.run("thinning gates", LONELY * cells);
    return contraction;
  }
}
