package dev.navbake.internal.format;

/** The types of section, in the order in which a file holds them. Codes leave no gap. */
public enum Section {
  GRID(1, "grid"),
  REGIONS(2, "regions"),
  JUMP_TABLE(3, "jump-table"),
  CELL_BOXES(4, "cell-boxes"),
  JUMP_POINTS(5, "jump-points"),
  BOX_GRAPH(6, "box-graph"),
  BOUNDARIES(7, "boundaries"),
  RAY_STOPS(8, "ray-stops"),
  SWEEP_STOPS(9, "sweep-stops"),
  ARCS(10, "arcs"),
  PRUNED_ARCS(11, "pruned-arcs"),
  END_LOOKUP(12, "end-lookup"),
  HUBS(13, "hubs"),
  LEVEL_GRID(14, "level-grid"),
  DOORS(15, "doors"),
  FRAME(16, "frame"),
  TERRAIN(17, "terrain"),
  GATES(18, "gates");

  /** The type's number in the section table. */
  public final int code;

  /** The type's name in the specification and in messages. */
  public final String label;

  Section(int code, String label) {
    this.code = code;
    this.label = label;
  }

  /** The type with this code, or null if this release does not know it. */
  public static Section withCode(int code) {
    for (Section section : values()) {
      if (section.code == code) {
        return section;
      }
    }
    return null;
  }

  public static String labelOf(int code) {
    Section section = withCode(code);
    return section == null ? "unknown-" + (code & 0xFFFF_FFFFL) : section.label;
  }
}
