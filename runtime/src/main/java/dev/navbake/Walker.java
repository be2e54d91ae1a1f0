package dev.navbake;

import dev.navbake.internal.format.Frame;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.grid.PointList;
import dev.navbake.internal.search.Sight;

/**
 * A unit that walks to where it is sent, in {@linkplain NavMap#worldX world units}.
 *
 * <pre>{@code
 * Walker unit = new Walker(finder);
 * unit.placeAt(x, y);
 * unit.goTo(clickX, clickY);           // anywhere: a wall, a sealed room, off the map
 * unit.advance(speed * deltaSeconds);  // each frame
 * sprite.setCenter(unit.x(), unit.y());
 * }</pre>
 *
 * <p>Its body never comes to overlap a wall, thick or thin. It walks out of one that it was placed
 * against or that was built on it, and it goes round a corner that the movement rule lets a step
 * cut. The one exception is a step of {@link Movement#SQUEEZE} between two walls that touch.
 *
 * <p>Any number of walkers on one thread may share a finder. Each plan is a search on it, and
 * abandons one that is in progress.
 */
public final class Walker {
  private final PathFinder finder;
  private final Frame frame;
  private final int size;
  private final GridPath path = new GridPath();
  private final PointList points = path.points;

  private double body;
  private boolean smooths;

  /** Where the unit is, in cells: whole numbers when it stands squarely at a place. */
  private double u;

  private double v;

  /** The cell that it was sent to, and the place at which it would be centred there. */
  private int goalX;

  private int goalY;
  private int placeX;
  private int placeY;

  /** How the latest plan ended, or null if it has no goal. */
  private PathStatus status;

  /** The versions of the map on which its way was planned, and was last seen to be open. */
  private long planned;

  private long checked;

  /** The index of the point that it is bound for. */
  private int next;

  /** The place that it walks straight to: that point, or one on the way. */
  private int target;

  private boolean tookLink;

  /** Makes a unit at cell (0, 0) that keeps to the grid, with a body of the map's agent size. */
  public Walker(PathFinder finder) {
    this.finder = finder;
    frame = finder.file.frame;
    size = finder.file.agentSize;
    body = size;
  }

  /**
   * Sets the width in cells of the square that must overlap no wall. A unit on its way plans again.
   *
   * @throws IllegalArgumentException unless it is from 0 to the map's agent size
   */
  public void setBody(double body) {
    finder.girthOf(body);
    boolean changes = this.body != body;
    this.body = body;
    if (changes && isMoving()) {
      plan();
    }
  }

  /** Sets whether the unit walks at any angle, or along the grid. A unit on its way plans again. */
  public void setSmoothing(boolean smooths) {
    boolean changes = this.smooths != smooths;
    this.smooths = smooths;
    if (changes && isMoving()) {
      plan();
    }
  }

  /**
   * Puts the unit's centre at any place of the world, and takes its goal away.
   *
   * @throws IllegalArgumentException if a coordinate is not a finite number
   */
  public void placeAt(double x, double y) {
    checkFinite(x, y);
    u = frame.gridU(x, y) - size / 2.0;
    v = frame.gridV(x, y) - size / 2.0;
    path.clear();
    status = null;
    tookLink = false;
  }

  /**
   * Sends the unit to the centre of the cell that holds a place of the world or, if it cannot get
   * there, {@linkplain PathFinder#approach as near as it can}. A large unit centres itself there if
   * it fits. The same goal again costs nothing and changes nothing, so this may be called each
   * frame; a unit that is stuck then tries again whenever the map has changed.
   *
   * @throws IllegalArgumentException if a coordinate is not a finite number
   */
  public void goTo(double x, double y) {
    checkFinite(x, y);
    double across = frame.gridU(x, y);
    double down = frame.gridV(x, y);
    int column = (int) Math.floor(across);
    int row = (int) Math.floor(down);
    int left = (int) Math.floor(across - (size - 1) / 2.0);
    int top = (int) Math.floor(down - (size - 1) / 2.0);
    boolean isNew = column != goalX || row != goalY || left != placeX || top != placeY;
    if (isNew || status == null || mayGetFurther()) {
      goalX = column;
      goalY = row;
      placeX = left;
      placeY = top;
      plan();
    }
  }

  /**
   * Walks a distance in world units, or less if the way ends. A link takes no distance, and the
   * call ends at its far end. If an edit of the map bars the rest of the way, the unit first plans
   * again; no other edit turns it aside. At the end of a way that falls short it tries once more if
   * the map has changed.
   *
   * @throws IllegalArgumentException if the distance is negative or not a number
   */
  public void advance(double distance) {
    PathFinder.checkNotNegative("distance", distance);
    tookLink = false;
    if (isMoving() && checked != finder.queries.version()) {
      checked = finder.queries.version();
      int first = target == points.get(next) && !points.endsLink(next) ? next : next - 1;
      if (!(points.endsLink(next) || sees(target))
          || !path.isAllowedBy(finder.queries.terrain(), first)) {
        plan();
      }
    }
    for (double left = distance; isMoving() && !tookLink; aim()) {
      double across = Point.x(target) - u;
      double down = Point.y(target) - v;
      double dx = across * frame.acrossX + down * frame.downX;
      double dy = across * frame.acrossY + down * frame.downY;
      tookLink = points.endsLink(next);
      double length = tookLink ? 0 : Math.sqrt(dx * dx + dy * dy);
      if (length > left) {
        u += across * left / length;
        v += down * left / length;
        // At a very corner the unit would be in no one cell, and some of the four may be walls.
        if (finder.file.rule.cutsCorners()
            && left > 0
            && Math.abs(u % 1 - 0.5) + Math.abs(v % 1 - 0.5) < Sight.SLACK) {
          double nudge = 1e-3 / (Math.abs(across) + Math.abs(down));
          u += across * nudge;
          v += down * nudge;
        }
        return;
      }
      left -= length;
      u = Point.x(target);
      v = Point.y(target);
      next += target == points.get(next) ? 1 : 0;
    }
  }

  /** Returns the world's x at the unit's centre. */
  public float x() {
    return (float) frame.worldX(u + size / 2.0, v + size / 2.0);
  }

  /** Returns the world's y at the unit's centre. */
  public float y() {
    return (float) frame.worldY(u + size / 2.0, v + size / 2.0);
  }

  /** Returns whether the unit has some way left to walk. */
  public boolean isMoving() {
    return next < points.size();
  }

  /** Returns whether the unit has stopped at its goal: for a large unit, with its body on it. */
  public boolean hasArrived() {
    return !isMoving() && status == PathStatus.FOUND;
  }

  /** Returns whether the unit has stopped short of its goal, because no way leads nearer. */
  public boolean isStuck() {
    return !isMoving() && status != null && status != PathStatus.FOUND;
  }

  /** Returns whether the latest {@link #advance} ended by taking a link. */
  public boolean tookLink() {
    return tookLink;
  }

  /** Returns how many points of its way the unit has yet to reach. */
  public int waypointCount() {
    return Math.max(0, points.size() - next);
  }

  /**
   * Returns the world's x at one of those points, of which 0 is the next.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code waypointCount() - 1}
   */
  public float waypointX(int index) {
    int at = index < 0 ? index : next + index;
    return (float) frame.worldX(path.x(at) + size / 2.0, path.y(at) + size / 2.0);
  }

  /** Returns the world's y that goes with {@link #waypointX}. */
  public float waypointY(int index) {
    int at = index < 0 ? index : next + index;
    return (float) frame.worldY(path.x(at) + size / 2.0, path.y(at) + size / 2.0);
  }

  private void plan() {
    // Written so that what is not a number is off the map.
    int x = u >= -0.5 && v >= -0.5 ? (int) (u + 0.5) : -1;
    int y = (int) (v + 0.5);
    planned = finder.queries.version();
    checked = planned;
    // A search that throws leaves the unit standing.
    next = Integer.MAX_VALUE;
    status = size > 1 ? finder.find(x, y, placeX, placeY, path) : null;
    if (status != PathStatus.FOUND) {
      status = finder.approach(x, y, goalX, goalY, path);
    }
    if (smooths) {
      finder.smooth(path, body);
    } else {
      finder.straighten(path);
      path.expandToCells();
    }
    // To go back to the centre of its cell at each new goal could hold a unit there for ever.
    next = path.size() > 1 && !path.isLink(0) ? 1 : 0;
    aim();
  }

  /** Picks the target, in the cell of the point before the next or beside a corner that is cut. */
  private void aim() {
    if (!isMoving()) {
      if (mayGetFurther()) {
        plan();
      }
      return;
    }
    target = points.get(next);
    if (next == 0 || points.endsLink(next) || sees(target)) {
      return;
    }
    GridBits grid = finder.queries.terrain().grid;
    int from = points.get(next - 1);
    int side = Point.of(Point.x(target), Point.y(from));
    int otherSide = from + target - side;
    if (body > size - 1
        && points.stepsTo(next) == 1
        && grid.isOpen(side) != grid.isOpen(otherSide)) {
      target = grid.isOpen(side) ? side : otherSide;
    }
    // Even a line that is not clear, out of a wall or between two, is the way once it is on it.
    double offX = u - Point.x(from);
    double offY = v - Point.y(from);
    int dx = Point.x(target) - Point.x(from);
    int dy = Point.y(target) - Point.y(from);
    if ((Math.abs(offX * dy - offY * dx) > Sight.SLACK || offX * dx + offY * dy < 0)
        && !sees(target)) {
      target = from;
    }
    // Only false data gives a step that is barred even from there. The unit must still go on.
    if (u == Point.x(target) && v == Point.y(target)) {
      target = points.get(next);
    }
  }

  private boolean mayGetFurther() {
    return isStuck() && planned != finder.queries.version();
  }

  private boolean sees(int point) {
    return Sight.isClear(finder.queries.terrain(), u, v, point, finder.girthOf(body));
  }

  private static void checkFinite(double x, double y) {
    if (!(Math.abs(x) + Math.abs(y) < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("(" + x + ", " + y + ") is no place of the world");
    }
  }
}
