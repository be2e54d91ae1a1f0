package dev.navbake.internal.format;

import dev.navbake.internal.grid.Limits;
import dev.navbake.internal.grid.MoveRule;
import java.nio.ByteBuffer;

/** Tells a sound file from each kind of unsound one. Takes little-endian bytes from index 0. */
final class FileCheck {
  private static final String LFS_POINTER = "version https://git-lfs";

  private FileCheck() {}

  /** Checks the first 32 bytes, and returns the length that they give the file. */
  static int header(ByteBuffer file) throws FormatException {
    magic(file);
    if (file.limit() < Header.BYTES) {
      throw cutShort(file, "at least " + Header.BYTES);
    }
    long version = unsigned(file, Header.VERSION);
    if (version > Header.CURRENT_VERSION) {
      boolean sound = Header.checksum(file, 0, Header.CHECKSUM) == file.getInt(Header.CHECKSUM);
      throw new FormatException(
          (sound ? "the file is too new" : "the file is too new, or damaged")
              + ": its format version is "
              + version
              + ", expected at most "
              + Header.CURRENT_VERSION
              + "; update the navbake runtime");
    }
    checksum(file, "the header", 0, Header.CHECKSUM, Header.CHECKSUM);
    range("the format version", version, 1, Header.CURRENT_VERSION);
    long width = file.getChar(Header.WIDTH);
    long height = file.getChar(Header.HEIGHT);
    range("the width", width, 1, Limits.MAX_SIDE);
    range("the height", height, 1, Limits.MAX_SIDE);
    range("the count of cells", width * height, 1, Limits.MAX_CELLS);
    range("the movement rule", file.get(Header.MOVEMENT) & 0xFF, 0, MoveRule.values().length - 1);
    range("the agent size", file.get(Header.AGENT_SIZE) & 0xFF, 1, Limits.MAX_AGENT_SIZE);
    int tableEnd = Header.entry(file.getChar(Header.SECTION_COUNT));
    range("the stated length", unsigned(file, Header.LENGTH), tableEnd, Integer.MAX_VALUE);
    return file.getInt(Header.LENGTH);
  }

  /** Checks the header, the length, the section table and the padding, but no section. */
  static void frame(ByteBuffer file) throws FormatException {
    int length = header(file);
    if (file.limit() < length) {
      throw cutShort(file, Integer.toString(length));
    }
    if (file.limit() > length) {
      throw FormatException.damaged("its length", "over " + length + " bytes", "just that");
    }
    int count = file.getChar(Header.SECTION_COUNT);
    int end = Header.entry(count);
    checksum(file, "the section table", Header.BYTES, end - Header.BYTES, Header.TABLE_CHECKSUM);
    long previousType = 0;
    for (int index = 0; index < count; index++) {
      int entry = Header.entry(index);
      long type = unsigned(file, entry + Header.ENTRY_TYPE);
      range("a section's type", type, previousType + 1, 0xFFFF_FFFFL);
      previousType = type;
      long offset = Header.aligned(end);
      range("a section's offset", unsigned(file, entry + Header.ENTRY_OFFSET), offset, offset);
      long sectionEnd = offset + unsigned(file, entry + Header.ENTRY_LENGTH);
      range("a section's end", sectionEnd, offset, length);
      for (int padding = end; padding < offset; padding++) {
        range("a byte of padding", file.get(padding) & 0xFF, 0, 0);
      }
      end = (int) sectionEnd;
    }
    range("the end of the last section", end, length, length);
  }

  /** Checks the checksum of every section, known or not, of a file with a sound frame. */
  static void sections(ByteBuffer file) throws FormatException {
    for (int index = 0; index < file.getChar(Header.SECTION_COUNT); index++) {
      int entry = Header.entry(index);
      checksum(
          file,
          "section " + Section.labelOf(file.getInt(entry + Header.ENTRY_TYPE)),
          file.getInt(entry + Header.ENTRY_OFFSET),
          file.getInt(entry + Header.ENTRY_LENGTH),
          entry + Header.ENTRY_CHECKSUM);
    }
  }

  static void range(String what, long found, long least, long most) throws FormatException {
    if (found < least || found > most) {
      throw FormatException.damaged(what, found, least == most ? least : least + " to " + most);
    }
  }

  private static void magic(ByteBuffer file) throws FormatException {
    StringBuilder text = new StringBuilder();
    StringBuilder hex = new StringBuilder();
    boolean matches = true;
    for (int at = 0; at < Math.min(file.limit(), Header.BYTES); at++) {
      int value = file.get(at) & 0xFF;
      text.append((char) value);
      if (at < 8) {
        hex.append(Integer.toHexString(0x100 | value).substring(1));
        matches &= value == ((Header.MAGIC >>> (8 * at)) & 0xFF);
      }
    }
    if (matches) {
      return;
    }
    String start = text.toString();
    String found = ": it begins with " + hex + ", expected 894e41560d0a1a0a";
    if (start.startsWith(LFS_POINTER)) {
      throw new FormatException(
          "the file is a Git LFS pointer, not the nav file it stands for; run 'git lfs pull'");
    }
    if (start.matches("(?s)\u0089NAV(\n\u001A\n|\r\r?\n\u001A\r\n|\r\r?\u001A\r).*")) {
      throw new FormatException(
          "the file's line ends were converted"
              + found
              + "; add '*.nav binary' to .gitattributes and bake it again");
    }
    throw new FormatException("not a nav file" + found + "; 'navbake bake' makes one from a level");
  }

  private static void checksum(ByteBuffer file, String what, int offset, int length, int storedAt)
      throws FormatException {
    int found = Header.checksum(file, offset, length);
    int stored = file.getInt(storedAt);
    if (found != stored) {
      throw FormatException.damaged(
          "the checksum of " + what, Integer.toHexString(found), Integer.toHexString(stored));
    }
  }

  private static FormatException cutShort(ByteBuffer file, String expected) {
    return new FormatException(
        "the file is cut short: it has "
            + file.limit()
            + " bytes, expected "
            + expected
            + "; copy it or bake it again");
  }

  private static long unsigned(ByteBuffer file, int offset) {
    return file.getInt(offset) & 0xFFFF_FFFFL;
  }
}
