package dev.navbake.proof.support;

import dev.navbake.internal.format.Header;
import dev.navbake.internal.format.Section;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Takes files apart and puts them together with right checksums, whatever they hold. */
public final class Forgery {
  private Forgery() {}

  public static ByteBuffer fields(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Mends, in place, every checksum whose range lies within the bytes. */
  public static byte[] mended(byte[] bytes) {
    if (bytes.length < Header.BYTES) {
      return bytes;
    }
    ByteBuffer file = fields(bytes);
    int tableEnd = Header.entry(file.getChar(Header.SECTION_COUNT));
    if (tableEnd <= bytes.length) {
      for (int entry = Header.BYTES; entry < tableEnd; entry += Header.ENTRY_BYTES) {
        int offset = file.getInt(entry + Header.ENTRY_OFFSET);
        int length = file.getInt(entry + Header.ENTRY_LENGTH);
        if (offset >= 0 && length >= 0 && length <= bytes.length - offset) {
          file.putInt(entry + Header.ENTRY_CHECKSUM, Header.checksum(file, offset, length));
        }
      }
      file.putInt(
          Header.TABLE_CHECKSUM, Header.checksum(file, Header.BYTES, tableEnd - Header.BYTES));
    }
    file.putInt(Header.CHECKSUM, Header.checksum(file, 0, Header.CHECKSUM));
    return bytes;
  }

  /** Copies of the sections of a sound file, by type. */
  public static SortedMap<Long, byte[]> sections(byte[] bytes) {
    ByteBuffer file = fields(bytes);
    SortedMap<Long, byte[]> sections = new TreeMap<>();
    for (int index = 0; index < file.getChar(Header.SECTION_COUNT); index++) {
      int entry = Header.entry(index);
      byte[] section = new byte[file.getInt(entry + Header.ENTRY_LENGTH)];
      file.get(file.getInt(entry + Header.ENTRY_OFFSET), section);
      sections.put(Integer.toUnsignedLong(file.getInt(entry + Header.ENTRY_TYPE)), section);
    }
    return sections;
  }

  public static long type(Section section) {
    return section.code;
  }

  /** A file with the header of {@code model} and these sections. */
  public static byte[] assemble(byte[] model, SortedMap<Long, byte[]> sections) {
    int length = Header.entry(sections.size());
    for (byte[] section : sections.values()) {
      length = (int) Header.aligned(length) + section.length;
    }
    ByteBuffer file = fields(new byte[length]).put(model, 0, Header.BYTES);
    file.putInt(Header.LENGTH, length).putChar(Header.SECTION_COUNT, (char) sections.size());
    int end = Header.entry(sections.size());
    for (Map.Entry<Long, byte[]> section : sections.entrySet()) {
      int offset = (int) Header.aligned(end);
      byte[] content = section.getValue();
      file.putInt(section.getKey().intValue()).putInt(offset).putInt(content.length).putInt(0);
      file.put(offset, content);
      end = offset + content.length;
    }
    return mended(file.array());
  }
}
