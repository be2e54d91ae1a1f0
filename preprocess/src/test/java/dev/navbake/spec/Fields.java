package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

/** Reads fields of any number of bits, one after another. */
final class Fields {
  private final Span section;
  private long position;

  Fields(Span section, int offset) {
    this.section = section;
    position = 8L * offset;
  }

  /** Of at most 56 bits. */
  long next(int bits) {
    int skipped = (int) (position % 8);
    long word = section.unsigned((int) (position / 8), Span.up(skipped + bits, 8) / 8);
    position += bits;
    return (word >>> skipped) & ((1L << bits) - 1);
  }

  int nextInt(int bits) {
    return (int) next(bits);
  }

  void endByte() {
    require(next((int) (-position & 7)) == 0, "the bits that pad a byte are zero");
  }
}
