package dev.navbake.internal.format;

import java.nio.ByteBuffer;

/**
 * A list of the terrain section: pairs of cells with a weight, sorted by their near cell.
 *
 * <pre>
 * for (int link = links.first(point); links.isAt(link, point); link++) { ... links.far(link) ... }
 * </pre>
 */
public final class Links {
  public static final int BYTES = 12;

  static final Links NONE = new Links(null, 0, 0);

  public final int count;

  private final ByteBuffer bytes;
  private final int start;

  Links(ByteBuffer section, int start, int count) {
    bytes = section;
    this.start = start;
    this.count = count;
  }

  /** The first link whose near cell is this one or a later one, or else the count. */
  public int first(int point) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (near(middle) < point) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public boolean isAt(int link, int point) {
    return link < count && near(link) == point;
  }

  public int near(int link) {
    return bytes.getInt(start + BYTES * link);
  }

  public int far(int link) {
    return bytes.getInt(start + BYTES * link + 4);
  }

  /** Times {@link Terrain#straight}, this is the link's cost. */
  public int weight(int link) {
    return bytes.getInt(start + BYTES * link + 8);
  }
}
