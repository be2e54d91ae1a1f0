package dev.navbake;

import dev.navbake.internal.format.Lists;
import dev.navbake.internal.format.Section;
import dev.navbake.internal.grid.Point;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A door that {@code bake --door} found in the level: an object, or a connected group of cells. It
 * is baked open; {@link LiveMap#setDoorOpen} shuts it. It is immutable.
 */
public final class Door {
  final NavMap map;

  private final String name;
  private final int[] points;

  private Door(NavMap map, String name, int[] points) {
    this.map = map;
    this.name = name;
    this.points = points;
  }

  /** Reads the doors section, which has two lists for each door: its cells, then its name. */
  static List<Door> allOf(NavMap map) {
    List<Door> doors = new ArrayList<>();
    ByteBuffer section = map.file.section(Section.DOORS);
    Lists lists = new Lists(section, 0);
    for (int list = 0; section != null && list < lists.count(); list += 2) {
      int[] points = new int[lists.checkedSize(list, 4)];
      for (int index = 0; index < points.length; index++) {
        points[index] = lists.i32(lists.start(list) + 4 * index);
        if (!map.file.grid.contains(Point.x(points[index]), Point.y(points[index]))) {
          throw NavMap.falseData(null);
        }
      }
      char[] name = new char[lists.checkedSize(list + 1, 2)];
      for (int index = 0; index < name.length; index++) {
        name[index] = (char) lists.u16(lists.start(list + 1) + 2 * index);
      }
      doors.add(new Door(map, new String(name), points));
    }
    return Collections.unmodifiableList(doors);
  }

  /** Returns the name of the door's object, or an empty one. Several doors may share a name. */
  public String name() {
    return name;
  }

  /** Returns how many cells the door has. */
  public int cellCount() {
    return points.length;
  }

  /**
   * Returns the column of one of the door's cells.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code cellCount() - 1}
   */
  public int x(int index) {
    return Point.x(points[index]);
  }

  /**
   * Returns the row of one of the door's cells.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code cellCount() - 1}
   */
  public int y(int index) {
    return Point.y(points[index]);
  }
}
