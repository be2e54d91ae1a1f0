package dev.navbake.internal.bake.section.gates;

import java.util.Arrays;

/** Fields of any width, each from its lowest bit, in bytes that fill from theirs. */
final class Bits {
  private byte[] bytes = new byte[32];
  private int size;
  private long pending;
  private int pendingCount;

  /** The value must fit, and the width is at most 56. */
  Bits add(long value, int width) {
    if (size + Long.BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    pending |= value << pendingCount;
    for (pendingCount += width; pendingCount >= Byte.SIZE; pendingCount -= Byte.SIZE) {
      bytes[size++] = (byte) pending;
      pending >>>= Byte.SIZE;
    }
    return this;
  }

  Bits add(Bits other) {
    for (int index = 0; index < other.size; index++) {
      add(other.bytes[index] & 0xFF, Byte.SIZE);
    }
    return add(other.pending, other.pendingCount);
  }

  Bits addLong(long value) {
    return add(value & 0xFFFF_FFFFL, Integer.SIZE).add(value >>> Integer.SIZE, Integer.SIZE);
  }

  /** Fills the last byte with zeros. */
  Bits endByte() {
    return add(0, -pendingCount & 7);
  }

  byte[] toArray() {
    endByte();
    return Arrays.copyOf(bytes, size);
  }
}
