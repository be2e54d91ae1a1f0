package dev.navbake.internal.format;

import dev.navbake.internal.grid.MoveRule;
import java.nio.ByteBuffer;

/** An open file: its header's fields and its sections, read in place. Immutable. */
public final class NavFile {
  public final int width;
  public final int height;
  public final MoveRule rule;
  public final int agentSize;
  public final GridBits grid;
  public final Terrain terrain;
  public final Regions regions;
  public final Frame frame;

  /** The format version, or 0 for a map that was made in the game. */
  public final int version;

  /** By the code of their type. */
  private final ByteBuffer[] sections = new ByteBuffer[Section.values().length + 1];

  /** A map that was made in the game, and has no sections. */
  public NavFile(Terrain terrain, Regions regions) {
    this.terrain = terrain;
    this.regions = regions;
    grid = terrain.grid;
    width = grid.width;
    height = grid.height;
    rule = grid.rule;
    agentSize = 1;
    frame = new Frame(null);
    version = 0;
  }

  private NavFile(ByteBuffer file) throws FormatException {
    version = file.getInt(Header.VERSION);
    width = file.getChar(Header.WIDTH);
    height = file.getChar(Header.HEIGHT);
    rule = MoveRule.withCode(file.get(Header.MOVEMENT));
    agentSize = file.get(Header.AGENT_SIZE) & 0xFF;
    for (int index = 0; index < file.getChar(Header.SECTION_COUNT); index++) {
      int entry = Header.entry(index);
      int code = file.getInt(entry + Header.ENTRY_TYPE);
      if (Section.withCode(code) != null) {
        int offset = file.getInt(entry + Header.ENTRY_OFFSET);
        sections[code] = Header.slice(file, offset, file.getInt(entry + Header.ENTRY_LENGTH));
      }
    }
    // This ties the size of the map, and so of all that a finder allocates, to the file's length.
    int gridBytes = GridBits.byteCount(width, height);
    grid = new GridBits(required(Section.GRID, gridBytes, gridBytes), width, height, rule);
    int leastRegionBytes = BakedRegions.leastByteCount(width, height);
    regions =
        new BakedRegions(required(Section.REGIONS, leastRegionBytes, Integer.MAX_VALUE), grid);
    optional(Section.LEVEL_GRID, gridBytes);
    frame = new Frame(optional(Section.FRAME, Frame.BYTES));
    if (version > Header.PLAIN_VERSION || has(Section.TERRAIN)) {
      FileCheck.range(
          "the format version", version, Header.TERRAIN_VERSION, Header.CURRENT_VERSION);
      Terrain.check(required(Section.TERRAIN, 28, Integer.MAX_VALUE), width * height, agentSize);
    }
    terrain = Terrain.of(grid, section(Section.TERRAIN), false);
  }

  /** Opens the bytes from position to limit. With no checksums this takes constant time. */
  public static NavFile open(ByteBuffer bytes, boolean verifyChecksums) throws FormatException {
    ByteBuffer file = Header.slice(bytes, bytes.position(), bytes.remaining());
    FileCheck.frame(file);
    if (verifyChecksums) {
      FileCheck.sections(file);
    }
    return new NavFile(file);
  }

  public boolean has(Section section) {
    return section(section) != null;
  }

  /** The bytes of a section, or null. They are shared: read them by index only. */
  public ByteBuffer section(Section section) {
    return sections[section.code];
  }

  /** The level's own cells, before the agent size was applied; null if the file lacks them. */
  public GridBits levelGrid() {
    if (agentSize == 1) {
      return grid;
    }
    ByteBuffer section = section(Section.LEVEL_GRID);
    return section == null ? null : new GridBits(section, width, height, rule);
  }

  private ByteBuffer required(Section section, int least, int most) throws FormatException {
    int length = has(section) ? section(section).limit() : 0;
    FileCheck.range("the length of section " + section.label, length, least, most);
    return section(section);
  }

  private ByteBuffer optional(Section section, int length) throws FormatException {
    return has(section) ? required(section, length, length) : null;
  }
}
