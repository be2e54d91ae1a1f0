package dev.navbake.internal.bake.level.image;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Reads Netpbm grey maps, both plain (P2) and binary (P5). */
final class PgmReader {
  private static final int LARGEST_MAXVAL = 65_535;

  private final Path file;
  private final InputStream in;

  PgmReader(Path file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  Pixels read(Pixels.SizeCheck size) throws IOException {
    boolean plain = in.readNBytes(2)[1] == '2';
    long width = number("the width");
    long height = number("the height");
    size.check(width, height);
    long maxval = number("maxval");
    if (maxval < 1 || maxval > LARGEST_MAXVAL) {
      throw error("maxval is " + maxval + ", but must be from 1 to 65,535");
    }
    byte[][] rows = new byte[(int) height][];
    for (int y = 0; y < height; y++) {
      rows[y] = row(plain, (int) width, (int) maxval, "row " + (y + 1) + " of " + height);
    }
    return new Pixels(
        (int) width, (int) height, (x, y) -> Pixels.OPAQUE | Pixels.grey(rows[y][x] & 0xFF));
  }

  private byte[] row(boolean plain, int width, int maxval, String place) throws IOException {
    boolean wide = maxval > 255;
    int length = plain ? 0 : width * (wide ? 2 : 1);
    ByteBuffer binary = ByteBuffer.wrap(in.readNBytes(length));
    if (binary.remaining() < length) {
      throw error("the file ends in " + place);
    }
    byte[] row = new byte[width];
    for (int x = 0; x < width; x++) {
      long sample;
      if (plain) {
        sample = number(place);
      } else {
        sample = wide ? binary.getChar() : binary.get() & 0xFF;
      }
      if (sample > maxval) {
        throw error(place + " has the sample " + sample + ", above maxval " + maxval);
      }
      row[x] = (byte) Pixels.toByte((int) sample, maxval);
    }
    return row;
  }

  /** Also takes exactly one byte after the digits: binary samples may look like white space. */
  private long number(String place) throws IOException {
    int c = next();
    while (Character.isWhitespace(c)) {
      c = next();
    }
    if (c < 0) {
      throw error("the file ends in " + place);
    }
    long value = 0;
    for (; c >= 0 && !Character.isWhitespace(c); c = next()) {
      if (c < '0' || c > '9' || value > Long.MAX_VALUE / 100) {
        throw error("expected a whole number in " + place);
      }
      value = value * 10 + (c - '0');
    }
    return value;
  }

  /** A comment reads as the line end that closes it. */
  private int next() throws IOException {
    int c = in.read();
    if (c == '#') {
      while (c >= 0 && c != '\n' && c != '\r') {
        c = in.read();
      }
    }
    return c;
  }

  private InputException error(String problem) {
    return new InputException(file + ": " + problem + "; export the image again");
  }
}
