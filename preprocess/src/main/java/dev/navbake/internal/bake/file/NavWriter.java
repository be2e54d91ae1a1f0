package dev.navbake.internal.bake.file;

import dev.navbake.internal.bake.core.SectionWriter;
import dev.navbake.internal.format.GridBits;
import dev.navbake.internal.format.Header;
import dev.navbake.internal.format.Section;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;

/** Puts sections together under a header and a section table. */
public final class NavWriter {
  private NavWriter() {}

  /** The length of the file that holds these sections, in this order. */
  public static long lengthOf(Collection<ByteBuffer> sections) {
    long end = Header.entry(sections.size());
    for (ByteBuffer section : sections) {
      end = Header.aligned(end) + section.limit();
    }
    return end;
  }

  /** The whole file, from position 0 to the limit. */
  public static ByteBuffer assemble(
      GridBits grid, int agentSize, SortedMap<Section, ByteBuffer> sections) {
    long length = lengthOf(sections.values());
    SectionWriter.checkFits(length);
    ByteBuffer file = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
    int tableEnd = Header.entry(sections.size());
    int end = tableEnd;
    int entry = Header.entry(0);
    for (Map.Entry<Section, ByteBuffer> section : sections.entrySet()) {
      ByteBuffer bytes = section.getValue();
      int offset = (int) Header.aligned(end);
      file.put(offset, bytes, 0, bytes.limit());
      file.putInt(entry + Header.ENTRY_TYPE, section.getKey().code);
      file.putInt(entry + Header.ENTRY_OFFSET, offset);
      file.putInt(entry + Header.ENTRY_LENGTH, bytes.limit());
      file.putInt(entry + Header.ENTRY_CHECKSUM, Header.checksum(bytes, 0, bytes.limit()));
      end = offset + bytes.limit();
      entry += Header.ENTRY_BYTES;
    }
    file.putLong(0, Header.MAGIC);
    boolean isPlain = !sections.containsKey(Section.TERRAIN);
    file.putInt(Header.VERSION, isPlain ? Header.PLAIN_VERSION : Header.TERRAIN_VERSION);
    file.putInt(Header.LENGTH, (int) length);
    file.putChar(Header.WIDTH, (char) grid.width);
    file.putChar(Header.HEIGHT, (char) grid.height);
    file.put(Header.MOVEMENT, (byte) grid.rule.code);
    file.put(Header.AGENT_SIZE, (byte) agentSize);
    file.putChar(Header.SECTION_COUNT, (char) sections.size());
    file.putInt(
        Header.TABLE_CHECKSUM, Header.checksum(file, Header.BYTES, tableEnd - Header.BYTES));
    return file.putInt(Header.CHECKSUM, Header.checksum(file, 0, Header.CHECKSUM));
  }
}
