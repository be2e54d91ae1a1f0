package dev.navbake.proof.support;

import dev.navbake.GridPath;
import dev.navbake.LiveMap;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Side;
import dev.navbake.internal.bake.tools.check.Cell;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** A live map that is edited at random, and beside it a plain model of the level as it now is. */
public final class Sandbox {
  private static final int[] COSTS = {1, 50, 100, 100, 150, 200, 725, 100_000};

  public final NavMap map;
  public final LiveMap live;
  public final List<PathFinder> finders;
  public final Random random;
  public final GridPath path = new GridPath();
  public final int width;
  public final int height;

  private final Layout baked;
  private final Movement movement;
  private final int agentSize;
  private final boolean[] open;
  private final int[] costs;
  private CostReference reference;

  public Sandbox(Layout baked, Movement movement, int agentSize, long seed) {
    this.baked = baked;
    this.movement = movement;
    this.agentSize = agentSize;
    width = baked.grid().width();
    height = baked.grid().height();
    map = Baked.open(Baked.bytes(baked, movement, agentSize));
    live = map.newLiveMap();
    finders = map.engines().stream().map(live::newFinder).toList();
    random = new Random(seed);
    open = new boolean[width * height];
    costs = new int[width * height];
    resetModel();
  }

  /** Runs a check under each rule, for a unit that is large now and then. */
  public static void underEachRule(Layout level, long seed, Consumer<Sandbox> check) {
    Random random = new Random(seed);
    for (Movement movement : Movement.values()) {
      int size = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1;
      check.accept(new Sandbox(level, movement, size, random.nextLong()));
    }
  }

  /** The right answers on the map as it now is. */
  public CostReference reference() {
    if (reference == null) {
      reference = new CostReference(level(), movement, agentSize);
    }
    return reference;
  }

  /** The level as it now is. */
  public Layout level() {
    Surface.Builder surface = Surface.builder(width, height).diagonal(baked.surface().diagonal());
    baked.surface().links().forEach(surface::link);
    for (int cell = 0; cell < open.length; cell++) {
      surface.cost(cell % width, cell / width, costs[cell]);
      for (Side side : Side.values()) {
        if (baked.surface().barsEntry(cell % width, cell / width, side)) {
          surface.barEntry(cell % width, cell / width, side);
        }
      }
    }
    Grid grid = Grid.of(width, height, (x, y) -> open[y * width + x]);
    return Layout.of(grid, surface.build());
  }

  /** Builds, digs or undoes, on a cell, a block or a whole line; with costs, changes those too. */
  public void edit(boolean mayDig, boolean withCosts) {
    int shape = random.nextInt(8);
    int across = shape == 0 ? width : 1 + (shape > 4 ? random.nextInt(4) : 0);
    int down = shape == 1 ? height : 1 + (shape > 4 ? random.nextInt(4) : 0);
    int left = shape == 0 ? 0 : random.nextInt(width);
    int top = shape == 1 ? 0 : random.nextInt(height);
    int kind = random.nextInt(withCosts ? 8 : 5);
    int cost = COSTS[random.nextInt(COSTS.length)];
    for (int y = top; y < Math.min(height, top + down); y++) {
      for (int x = left; x < Math.min(width, left + across); x++) {
        if (kind < 3) {
          setOpen(x, y, false);
        } else if (kind < 5) {
          setOpen(x, y, (mayDig && kind == 3) || baked.grid().isOpen(x, y));
        } else {
          int own = baked.surface().cost(x, y);
          setCost(x, y, kind == 5 ? own : mayDig ? cost : Math.max(own, cost));
        }
      }
    }
  }

  public void setOpen(int x, int y, boolean isOpen) {
    live.setWalkable(x, y, isOpen);
    open[y * width + x] = isOpen;
    reference = null;
  }

  public void setCost(int x, int y, int hundredths) {
    live.setCost(x, y, hundredths / 100.0);
    costs[y * width + x] = hundredths;
    reference = null;
  }

  public void reset() {
    live.reset();
    resetModel();
  }

  /** Open if a few tries find one that is. */
  public Cell anyCell() {
    Cell cell = new Cell(random.nextInt(width), random.nextInt(height));
    for (int retry = 0; retry < 3 && !live.isWalkable(cell.x(), cell.y()); retry++) {
      cell = new Cell(random.nextInt(width), random.nextInt(height));
    }
    return cell;
  }

  private void resetModel() {
    for (int cell = 0; cell < open.length; cell++) {
      open[cell] = baked.grid().isOpen(cell % width, cell / width);
      costs[cell] = baked.surface().cost(cell % width, cell / width);
    }
    reference = null;
  }
}
