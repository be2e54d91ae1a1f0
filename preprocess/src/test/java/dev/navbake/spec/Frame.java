package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import dev.navbake.spec.BadFile.Kind;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** The header and the section table, with the tests of "Bad files" in their order. */
final class Frame {
  private static final String MAGIC = "894e41560d0a1a0a";
  private static final String CONVERTED =
      "894e4156(0a1a0a|0d0a1a0d0a|0d0d0a1a0d0a|0d1a0d|0d0d1a0d).*";

  final Span file;
  final int version;
  final int width;
  final int height;
  final int rule;
  final int agentSize;
  final Map<Long, Span> sections = new HashMap<>();

  Frame(byte[] bytes) {
    checkMagic(bytes);
    file = new Span(bytes);
    refuseIf(bytes.length < 32, Kind.CUT_SHORT);
    file.unsigned(0, 8);
    refuseIf(file.unsigned(8, 4) > 2, Kind.TOO_NEW);
    require(file.part(0, 28).checksum() == file.i32(28), "the header's checksum");
    version = file.i32(8);
    width = file.u16(16);
    height = file.u16(18);
    rule = file.u8(20);
    agentSize = file.u8(21);
    int count = file.u16(22);
    int length = file.i32(12);
    require(version >= 1 && length >= 32 + 16 * count, "the version and the length");
    require(Math.min(width, height) >= 1 && Math.max(width, height) <= 32_767, "the sides");
    require(width * height <= 1 << 26 && rule <= 3 && agentSize >= 1, "cells, rule and agent size");
    refuseIf(bytes.length < length, Kind.CUT_SHORT);
    require(bytes.length == length, "the file's length");
    readTable(file.part(32, 16L * count));
    require(has(1) && has(2), "grid and regions are there");
    require(has(17) == (version == 2), "just version 2 has terrain");
  }

  boolean has(long type) {
    return sections.containsKey(type);
  }

  Span section(long type) {
    require(has(type), "a section that another needs is there");
    return sections.get(type);
  }

  private void readTable(Span table) {
    require(table.checksum() == file.i32(24), "the table's checksum");
    int end = 32 + table.length;
    long typeBefore = 0;
    for (int entry = 0; entry < table.length; entry += 16) {
      long type = table.unsigned(entry, 4);
      int offset = table.i32(entry + 4);
      require(type > typeBefore && offset == Span.up(end, 16), "a section's type and offset");
      file.zeros(end, offset);
      Span section = file.part(offset, table.unsigned(entry + 8, 4));
      require(section.checksum() == table.i32(entry + 12), "a section's checksum");
      sections.put(type, section);
      typeBefore = type;
      end = offset + section.length;
    }
    file.endsAt(end, 0);
  }

  private static void checkMagic(byte[] bytes) {
    int count = Math.min(bytes.length, 32);
    String text = new String(bytes, 0, count, StandardCharsets.ISO_8859_1);
    String hex = HexFormat.of().formatHex(bytes, 0, count);
    refuseIf(text.startsWith("version https://git-lfs"), Kind.LFS_POINTER);
    refuseIf(hex.matches(CONVERTED), Kind.LINE_ENDS);
    refuseIf(!hex.startsWith(MAGIC) && !MAGIC.startsWith(hex), Kind.NOT_NAV);
  }

  private static void refuseIf(boolean applies, Kind kind) {
    if (applies) {
      throw new BadFile(kind, "by its header");
    }
  }
}
