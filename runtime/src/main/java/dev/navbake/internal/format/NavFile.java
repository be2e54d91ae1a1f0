package dev.navbake.internal.format;

import dev.navbake.internal.grid.MoveRule;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;

/** An open file: its header's fields and its sections, read in place. Immutable. */
public final class NavFile {
  public final int width;
  public final int height;
  public final MoveRule rule;
  public final int agentSize;
  public final GridBits grid;
  public final Regions regions;

  private final Map<Section, ByteBuffer> sections = new EnumMap<>(Section.class);

  private NavFile(ByteBuffer file) throws FormatException {
    width = file.getChar(Header.WIDTH);
    height = file.getChar(Header.HEIGHT);
    rule = MoveRule.withCode(file.get(Header.MOVEMENT));
    agentSize = file.get(Header.AGENT_SIZE) & 0xFF;
    for (int index = 0; index < file.getChar(Header.SECTION_COUNT); index++) {
      int entry = Header.entry(index);
      Section section = Section.withCode(file.getInt(entry + Header.ENTRY_TYPE));
      if (section != null) {
        int offset = file.getInt(entry + Header.ENTRY_OFFSET);
        sections.put(section, Header.slice(file, offset, file.getInt(entry + Header.ENTRY_LENGTH)));
      }
    }
    // This ties the size of the map, and so of all that a finder allocates, to the file's length.
    int gridBytes = GridBits.byteCount(width, height);
    grid = new GridBits(required(Section.GRID, gridBytes, gridBytes), width, height, rule);
    int leastRegionBytes = Regions.leastByteCount(width, height);
    regions = new Regions(required(Section.REGIONS, leastRegionBytes, Integer.MAX_VALUE), grid);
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
    return sections.containsKey(section);
  }

  /** The bytes of a section that the file has. They are shared: read them by index only. */
  public ByteBuffer section(Section section) {
    return sections.get(section);
  }

  private ByteBuffer required(Section section, int least, int most) throws FormatException {
    int length = has(section) ? section(section).limit() : 0;
    FileCheck.range("the length of section " + section.label, length, least, most);
    return section(section);
  }
}
