package dev.navbake.internal.format;

import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.Lines;
import java.nio.ByteBuffer;

/**
 * The ray-stops section of BLJPS2 and the sweep-stops section of BLJPS3: for each direction and
 * line, the sorted stops of a run. A jump point at place q is 2q, and a wall after it 2q + 1.
 */
public final class StopLists implements Jumps {
  private final Lists rays;
  private final Lists sweeps;
  private final GridBits grid;
  private final Lines lines;
  private final int[] firstRayList;
  private final int[] firstSweepList;

  /** With null for {@code sweepStops}, sweeps go one step at a time. */
  public StopLists(ByteBuffer rayStops, ByteBuffer sweepStops, GridBits grid) {
    rays = new Lists(rayStops, 0);
    sweeps = sweepStops == null ? null : new Lists(sweepStops, 0);
    this.grid = grid;
    lines = new Lines(grid.width, grid.height);
    firstRayList = lines.firstLines(grid.rule.rays());
    firstSweepList = lines.firstLines(grid.rule.sweeps());
  }

  @Override
  public int ray(int x, int y, int direction) {
    return jump(rays, firstRayList, x, y, direction);
  }

  @Override
  public int sweep(int x, int y, int direction) {
    return sweeps == null
        ? grid.sweep(x, y, direction)
        : jump(sweeps, firstSweepList, x, y, direction);
  }

  private int jump(Lists stops, int[] firstList, int x, int y, int direction) {
    int here = 2 * lines.placeOf(x, y, direction);
    int list = firstList[direction] + lines.lineOf(x, y, direction);
    // The difference is a Jump but for its flag, which is the other way round.
    return (stops.u16(stops.firstAbove(list, here)) - here) ^ 1;
  }
}
