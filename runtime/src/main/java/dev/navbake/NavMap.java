package dev.navbake;

import dev.navbake.internal.format.FormatException;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Regions;
import dev.navbake.internal.format.Sources;
import dev.navbake.internal.format.Terrain;
import dev.navbake.internal.grid.Limits;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.map.Reach;
import dev.navbake.internal.map.SpanRegions;
import dev.navbake.internal.search.Algorithm;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A baked map, read in place. It is immutable, and any number of threads may share it. Cell (0, 0)
 * is the top left.
 *
 * <pre>{@code
 * NavMap map = NavMap.open(new File("level.nav"));
 * PathFinder finder = map.newFinder();
 * GridPath path = new GridPath();
 * if (finder.find(1, 1, 20, 12, path) == PathStatus.FOUND) { ... }
 * }</pre>
 *
 * <p>Damage is refused when a file is opened. A file that was opened unchecked, or forged with
 * right checksums, can give wrong paths, or make a method of the map, a finder or a path throw
 * {@link IllegalStateException}. It cannot make one hang, or allocate out of proportion to its
 * length.
 */
public final class NavMap {
  /** Says which cells of a map that is made in the game are open. */
  public interface Walkable {
    /** Returns whether a unit can stand at a cell. */
    boolean isWalkable(int x, int y);
  }

  /** Says what the cells of a map that is made in the game cost. */
  public interface Costs {
    /** Returns the cost to enter a cell, or {@link Double#POSITIVE_INFINITY} if it is blocked. */
    double cost(int x, int y);
  }

  final NavFile file;
  final Engine fastest;

  private final Set<Engine> engines;
  private final Reach reach;
  private volatile List<Door> doors;

  private NavMap(NavFile file) {
    this.file = file;
    reach = new Reach(file.terrain, file.regions);
    // Not an EnumSet, which finds the constants by reflection and so breaks in a shrunk game.
    Set<Engine> served = new LinkedHashSet<>();
    for (Engine engine : Engine.values()) {
      if (engine.algorithm.isIn(file)) {
        served.add(engine);
      }
    }
    engines = Collections.unmodifiableSet(served);
    fastest = Engine.fromId(Algorithm.fastestIn(file).id);
  }

  /**
   * Maps a file into memory and checks every byte of it. There is nothing to close: the mapping
   * ends when the map and its finders are collected.
   *
   * <p>Until then the file must not be overwritten in place: queries would read the new bytes as
   * the old map and give wrong paths or throw, and if the file shrinks the JVM may throw {@link
   * InternalError} or crash. Linux and macOS let a rename replace it, as {@code navbake bake} does;
   * Windows refuses that too. To reload a level while the game runs, use {@link #read}.
   *
   * @throws NavFormatException if it is no usable nav file
   * @throws IOException if it cannot be read
   */
  public static NavMap open(File file) throws IOException {
    return checked(file.getPath(), Sources.map(file), true);
  }

  /**
   * Like {@link #open}, but skips the checksums of the sections and so takes constant time. It is
   * for a game that has checked its assets already.
   *
   * @throws NavFormatException if the header or the length is wrong
   * @throws IOException if the file cannot be read
   */
  public static NavMap openUnchecked(File file) throws IOException {
    return checked(file.getPath(), Sources.map(file), false);
  }

  /**
   * Checks the bytes from a buffer's position to its limit, and reads them in place from then on,
   * so they must not change. The buffer's position and byte order are left as they are.
   *
   * @throws NavFormatException if they are no usable nav file
   */
  public static NavMap wrap(ByteBuffer buffer) throws IOException {
    return checked("buffer", buffer, true);
  }

  /**
   * Like {@link #wrap}, but skips the checksums of the sections and so takes constant time.
   *
   * @throws NavFormatException if the header or the length is wrong
   */
  public static NavMap wrapUnchecked(ByteBuffer buffer) throws IOException {
    return checked("buffer", buffer, false);
  }

  /**
   * Copies a stream, such as a resource in a jar, to memory outside the heap, and checks it. The
   * stream must end with the file. It is not closed.
   *
   * @throws NavFormatException if it is no usable nav file
   * @throws IOException if it cannot be read
   */
  public static NavMap read(InputStream stream) throws IOException {
    return checked("stream", Sources.read(stream), true);
  }

  /**
   * Makes a map in the game, with no bake. It has the engines {@link Engine#JPS} and {@link
   * Engine#ASTAR}; {@link #newLiveMap} lets it be edited. Each cell is asked about once, by rows.
   *
   * @throws IllegalArgumentException unless each side is from 1 to 32,767, with at most 64 Mi cells
   */
  public static NavMap of(int width, int height, Movement movement, Walkable cells) {
    checkSize(width, height);
    GridBits grid = GridBits.pack(width, height, movement.rule, cells::isWalkable);
    return made(Terrain.of(grid, null, false));
  }

  /**
   * Like {@link #of}, with a cost for each cell, which is taken to the nearest hundredth. The map's
   * one engine is {@link Engine#ASTAR}, unless every open cell costs 1.
   *
   * @throws IllegalArgumentException if the size is past the limits, or a cost is neither infinity
   *     nor from 0.01 to 1,000
   */
  public static NavMap ofCosts(int width, int height, Movement movement, Costs cells) {
    checkSize(width, height);
    int[] weights = new int[width * height];
    for (int cell = 0; cell < weights.length; cell++) {
      double cost = cells.cost(cell % width, cell / width);
      weights[cell] =
          cost == Double.POSITIVE_INFINITY ? 0 : weightOf(cell % width, cell / width, cost);
    }
    GridBits grid =
        GridBits.pack(width, height, movement.rule, (x, y) -> weights[y * width + x] > 0);
    return made(Terrain.ofWeights(grid, weights));
  }

  /** Returns the number of columns. */
  public int width() {
    return file.width;
  }

  /** Returns the number of rows. */
  public int height() {
    return file.height;
  }

  /** Returns whether a unit can stand at a cell, as baked. A cell off the map is not walkable. */
  public boolean isWalkable(int x, int y) {
    return file.grid.contains(x, y) && file.grid.isOpen(x, y);
  }

  /**
   * Returns whether a path leads from one cell to another, as baked. It is false if either is
   * blocked or off the map. It takes constant time, unless only links or one-way sides could lead
   * there; then it searches the regions that those join.
   */
  public boolean isConnected(int fromX, int fromY, int toX, int toY) {
    return connects(reach, file.regions, file, fromX, fromY, toX, toY);
  }

  /**
   * Returns what a unit pays for each cell's length of a step into a cell, as baked: for a large
   * unit, the dearest cost that it covers. It is infinity where the unit cannot stand.
   */
  public double cost(int x, int y) {
    return file.terrain.costOfCell(x, y);
  }

  /** Returns the doors that were baked. The list cannot be changed. */
  public List<Door> doors() {
    try {
      // Threads that race here each make a list, and any of them serves.
      if (doors == null) {
        doors = Door.allOf(this);
      }
      return doors;
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e);
    }
  }

  /**
   * Returns the world's x at the centre of a unit that stands at a cell, on the map or off it. The
   * world is in the level's pixels, with y upward under {@code --flip-y}, or for a ROS map in
   * metres in its frame. Any other map has one unit a cell, so a small unit at (0, 0) is at 0.5,
   * 0.5.
   */
  public double worldX(int x, int y) {
    return file.frame.worldX(x + file.agentSize / 2.0, y + file.agentSize / 2.0);
  }

  /** Returns the world's y that goes with {@link #worldX}. */
  public double worldY(int x, int y) {
    return file.frame.worldY(x + file.agentSize / 2.0, y + file.agentSize / 2.0);
  }

  /**
   * Returns the column at which a unit is centred nearest to a place of the world; it may be off
   * the map. For a unit of one cell, that is the column of the cell that holds the place.
   */
  public int cellX(double worldX, double worldY) {
    return (int) Math.floor(file.frame.gridU(worldX, worldY) - (file.agentSize - 1) / 2.0);
  }

  /** Returns the row that goes with {@link #cellX}. */
  public int cellY(double worldX, double worldY) {
    return (int) Math.floor(file.frame.gridV(worldX, worldY) - (file.agentSize - 1) / 2.0);
  }

  /** Returns the engines that this file can serve. The set cannot be changed. */
  public Set<Engine> engines() {
    return engines;
  }

  /** Returns the movement rule that was baked. */
  public Movement movement() {
    return Movement.fromId(file.rule.id);
  }

  /** Returns N if the map was baked for a unit of N x N cells, which stands at its top left one. */
  public int agentSize() {
    return file.agentSize;
  }

  /**
   * Returns a finder with the fastest engine of the file. Make one for each thread, and keep it.
   */
  public PathFinder newFinder() {
    return newFinder(fastest);
  }

  /**
   * Returns a finder with the given engine.
   *
   * @throws IllegalArgumentException if the file lacks it; the message lists those it has
   */
  public PathFinder newFinder(Engine engine) {
    return newFinder(engine, null);
  }

  /**
   * Returns a copy of the map that can be changed. It takes two bits a cell, four bytes more once
   * it is searched, and another four if costs change.
   */
  public LiveMap newLiveMap() {
    return new LiveMap(this);
  }

  /** Returns an empty set of closed cells for this map's finders. {@link #newLiveMap} does more. */
  public ClosedCells newClosedCells() {
    return new ClosedCells(this);
  }

  PathFinder newFinder(Engine engine, LiveMap live) {
    if (!engines.contains(engine)) {
      String why =
          file.terrain.isPlain || engine.algorithm.servesAnyTerrain()
              ? "the file was not baked for engine "
              : "a map with costs, thin walls, one-way sides or links cannot have engine ";
      throw new IllegalArgumentException(why + engine + "; it has " + engines);
    }
    try {
      return new PathFinder(this, engine, live);
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e);
    }
  }

  static boolean connects(
      Reach reach, Regions regions, NavFile file, int fromX, int fromY, int toX, int toY) {
    try {
      return file.grid.contains(fromX, fromY)
          && file.grid.contains(toX, toY)
          && reach.sharedConnects(regions, Point.of(fromX, fromY), Point.of(toX, toY));
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e);
    }
  }

  /** A cell's cost in hundredths. */
  static int weightOf(int x, int y, double cost) {
    long weight = Math.round(cost * Limits.UNIT_COST);
    if (weight < 1 || weight > Limits.MAX_CELL_COST) {
      throw new IllegalArgumentException(
          "the cost of (" + x + ", " + y + ") is " + cost + "; it must be from 0.01 to 1000");
    }
    return (int) weight;
  }

  private static NavMap checked(String name, ByteBuffer bytes, boolean verifyChecksums)
      throws NavFormatException {
    try {
      return new NavMap(NavFile.open(bytes, verifyChecksums));
    } catch (FormatException e) {
      throw new NavFormatException(name + ": " + e.getMessage());
    }
  }

  private static NavMap made(Terrain terrain) {
    Regions regions = new SpanRegions(terrain);
    // Counting works them out, so that the first query need not.
    regions.count();
    return new NavMap(new NavFile(terrain, regions));
  }

  private static void checkSize(int width, int height) {
    if (Math.min(width, height) < 1
        || Math.max(width, height) > Limits.MAX_SIDE
        || width * height > Limits.MAX_CELLS) {
      throw new IllegalArgumentException(
          "a map of "
              + width
              + " x "
              + height
              + " is past the limits: 1 to 32,767 cells a side, and 64 Mi in all");
    }
  }

  /** Every read of the file is bounds-checked, so this is how false data shows. */
  static IllegalStateException falseData(IndexOutOfBoundsException cause) {
    return new IllegalStateException("the nav file holds false data; bake it again", cause);
  }
}
