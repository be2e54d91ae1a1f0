package dev.navbake.internal.format;

import dev.navbake.internal.grid.Jump;
import dev.navbake.internal.grid.Jumps;
import dev.navbake.internal.grid.Lines;
import java.nio.ByteBuffer;

/**
 * The ray-stops section of BLJPS2 and the sweep-stops section of BLJPS3: for each direction and
 * line, the sorted stops of a run. A jump point at place q is 2q + 1, and a wall at q is 2q.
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
  public long fork(int x, int y, int sweep, int leftRay, int rightRay) {
    int left = ray(x, y, leftRay);
    int right = ray(x, y, rightRay);
    return sweeps == null
        ? grid.forkByStep(x, y, sweep, left, right)
        : Jump.fork(left, jump(sweeps, firstSweepList, x, y, sweep), right);
  }

  private int jump(Lists stops, int[] firstList, int x, int y, int direction) {
    int place = lines.placeOf(x, y, direction);
    int list = firstList[direction] + lines.lineOf(x, y, direction);
    // What is left is a Jump but for its flag, which is the other way round.
    return (stops.u16(stops.firstPast(list, place)) - 2 * place - 1) ^ 1;
  }
}
