package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.BitSet;
import java.util.zip.CRC32;

/** A range of a file. It notes each byte that is decoded, so that none can go unexplained. */
final class Span {
  final int length;

  private final byte[] file;
  private final BitSet decoded;
  private final int start;

  Span(byte[] file) {
    this(file, new BitSet(), 0, file.length);
  }

  private Span(byte[] file, BitSet decoded, int start, int length) {
    this.file = file;
    this.decoded = decoded;
    this.start = start;
    this.length = length;
  }

  static int up(int value, int multiple) {
    return (value + multiple - 1) / multiple * multiple;
  }

  Span part(long offset, long size) {
    require(offset >= 0 && size >= 0 && offset + size <= length, "a range lies within its whole");
    return new Span(file, decoded, start + (int) offset, (int) size);
  }

  long unsigned(int offset, int size) {
    require(offset >= 0 && offset <= length - size, "a field lies within its section");
    decoded.set(start + offset, start + offset + size);
    long value = 0;
    for (int index = size - 1; index >= 0; index--) {
      value = (value << 8) | (file[start + offset + index] & 0xFF);
    }
    return value;
  }

  int u8(int offset) {
    return (int) unsigned(offset, 1);
  }

  int u16(int offset) {
    return (int) unsigned(offset, 2);
  }

  /** Serves for counts and offsets too, which the file's length keeps below 2^31. */
  int i32(int offset) {
    return (int) unsigned(offset, 4);
  }

  Xy point(int offset) {
    return new Xy(u16(offset), u16(offset + 2));
  }

  boolean bit(int number) {
    return ((u8(number / 8) >> (number % 8)) & 1) == 1;
  }

  void zeros(int from, int to) {
    for (int offset = from; offset < to; offset++) {
      require(u8(offset) == 0, "padding and spare bytes are zero");
    }
  }

  /** The data ends at {@code end}, and only spare bytes follow. */
  void endsAt(int end, int spareBytes) {
    require(length == end + spareBytes, "the length of a section");
    zeros(end, length);
  }

  /** Summing a byte does not count as decoding it. */
  int checksum() {
    CRC32 crc = new CRC32();
    crc.update(file, start, length);
    return (int) crc.getValue();
  }

  /** The length, if all are decoded. */
  int firstUndecoded() {
    return Math.min(decoded.nextClearBit(start) - start, length);
  }
}
