package dev.navbake;

import dev.navbake.internal.format.FormatException;
import dev.navbake.internal.format.NavFile;
import dev.navbake.internal.format.Sources;
import dev.navbake.internal.grid.Point;
import dev.navbake.internal.search.Algorithm;
import dev.navbake.internal.search.Closures;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashSet;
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
  private final NavFile file;
  private final Set<Engine> engines;
  private final Engine fastest;

  private NavMap(String name, ByteBuffer bytes, boolean verifyChecksums) throws IOException {
    try {
      file = NavFile.open(bytes, verifyChecksums);
    } catch (FormatException e) {
      throw new NavFormatException(name + ": " + e.getMessage());
    }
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
   * ends when the map and its finders are collected. Until then the file must not be written to,
   * though it may be replaced by a rename, as {@code navbake bake} does.
   *
   * @throws NavFormatException if it is no usable nav file
   * @throws IOException if it cannot be read
   */
  public static NavMap open(File file) throws IOException {
    return new NavMap(file.getPath(), Sources.map(file), true);
  }

  /**
   * Like {@link #open}, but skips the checksums of the sections and so takes constant time. It is
   * for a game that has checked its assets already.
   *
   * @throws NavFormatException if the header or the length is wrong
   * @throws IOException if the file cannot be read
   */
  public static NavMap openUnchecked(File file) throws IOException {
    return new NavMap(file.getPath(), Sources.map(file), false);
  }

  /**
   * Checks the bytes from a buffer's position to its limit, and reads them in place from then on,
   * so they must not change. The buffer's position and byte order are left as they are.
   *
   * @throws NavFormatException if they are no usable nav file
   */
  public static NavMap wrap(ByteBuffer buffer) throws IOException {
    return new NavMap("buffer", buffer, true);
  }

  /**
   * Like {@link #wrap}, but skips the checksums of the sections and so takes constant time.
   *
   * @throws NavFormatException if the header or the length is wrong
   */
  public static NavMap wrapUnchecked(ByteBuffer buffer) throws IOException {
    return new NavMap("buffer", buffer, false);
  }

  /**
   * Copies a stream, such as a resource in a jar, to memory outside the heap, and checks it. The
   * stream must end with the file. It is not closed.
   *
   * @throws NavFormatException if it is no usable nav file
   * @throws IOException if it cannot be read
   */
  public static NavMap read(InputStream stream) throws IOException {
    return new NavMap("stream", Sources.read(stream), true);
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
   * Returns whether a path joins two cells, as baked, in constant time. It is false if either is
   * blocked or off the map.
   */
  public boolean isConnected(int fromX, int fromY, int toX, int toY) {
    try {
      return file.grid.contains(fromX, fromY)
          && file.grid.contains(toX, toY)
          && file.regions.connects(Point.of(fromX, fromY), Point.of(toX, toY));
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e);
    }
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
    if (!engines.contains(engine)) {
      throw new IllegalArgumentException(
          "the file was not baked for engine " + engine + "; it has " + engines);
    }
    try {
      return new PathFinder(file, engine, engine.algorithm.newRouter(file));
    } catch (IndexOutOfBoundsException e) {
      throw falseData(e);
    }
  }

  /**
   * Returns an empty set of closed cells for this map's finders. It takes three bits a cell, and
   * two bytes more if the map was baked for a large unit.
   */
  public ClosedCells newClosedCells() {
    return new ClosedCells(new Closures(file));
  }

  /** Every read of the file is bounds-checked, so this is how false data shows. */
  static IllegalStateException falseData(IndexOutOfBoundsException cause) {
    return new IllegalStateException("the nav file holds false data; bake it again", cause);
  }
}
