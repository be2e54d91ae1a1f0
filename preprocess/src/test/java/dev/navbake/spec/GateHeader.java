package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

/** The counts, units and widths at the head of the gates section. */
record GateHeader(
    int gateCount,
    Costs units,
    int hubBits,
    int arcBits,
    int straightBits,
    int diagonalBits,
    int indexBits) {
  static GateHeader read(Span section, Costs lengths) {
    Costs units = new Costs(section.unsigned(8, 8), section.unsigned(16, 8));
    long multiple = units.straight() / lengths.straight();
    require(
        multiple >= 1
            && units.equals(
                new Costs(multiple * lengths.straight(), multiple * lengths.diagonal())),
        "the units are one multiple of S and D");
    require(section.unsigned(0, 4) <= 1 << 20, "the count of gates");
    int h = section.u8(36);
    int r = section.u8(37);
    int p = section.u8(38);
    int q = section.u8(39);
    require(h >= 1 && h <= 20 && r <= 31 && section.unsigned(40, 4) <= 15, "h, r and i");
    require(p <= 56 && q <= 31 && p + q <= 64, "p and q");
    return new GateHeader(section.i32(0), units, h, r, p, q, section.i32(40));
  }

  int entryBytes() {
    return Span.up(straightBits + diagonalBits + hubBits + arcBits + indexBits, 8) / 8;
  }

  /** The cost of a whole pair. */
  long cost(long straight, long diagonal) {
    require(straight < 1L << straightBits && diagonal < 1L << diagonalBits, "a pair fits p and q");
    require(
        straight < (1L << 60) / units.straight() && diagonal < (1L << 60) / units.diagonal(),
        "a cost is below 2^60");
    return straight * units.straight() + diagonal * units.diagonal();
  }
}
