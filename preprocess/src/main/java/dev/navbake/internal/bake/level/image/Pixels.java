package dev.navbake.internal.bake.level.image;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.paint.Frame;
import dev.navbake.internal.bake.level.paint.Geometry;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;

/** A decoded image, eight bits a channel. */
record Pixels(int width, int height, IntBinaryOperator argbAt) {
  /** Refuses an image that has too many pixels, or would give too many cells. */
  @FunctionalInterface
  interface SizeCheck {
    Frame check(long width, long height) throws InputException;
  }

  static final int OPAQUE = 0xFF000000;
  private static final int BMP_SIZE_END = 26;

  /**
   * Reads PNG, BMP or PGM, whatever the file's extension. Its size is checked before it is decoded.
   */
  static Pixels read(Path file, double cellSize) throws InputException {
    SizeCheck check =
        (width, height) -> {
          Grid.checkSize(file.toString(), width, height);
          return new Frame(
              file.toString(), Geometry.ofRectangle((double) width, (double) height, 1), cellSize);
        };
    return InputFiles.read(
        file,
        stream -> {
          InputStream in = new BufferedInputStream(stream);
          in.mark(4);
          String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
          in.reset();
          if (magic.startsWith("P2") || magic.startsWith("P5")) {
            return new PgmReader(file, in).read(check);
          } else if (magic.endsWith("PNG")) {
            return ImageIoReader.read(file, in, "PNG", check);
          } else if (magic.startsWith("BM")) {
            checkBmpSize(file, in);
            return ImageIoReader.read(file, in, "BMP", check);
          } else if (magic.equals("vers")) {
            throw new InputException(
                file + ": this looks like a Git LFS pointer, not the image; run 'git lfs pull'");
          }
          throw new InputException(file + ": not a PNG, BMP or PGM image; save it as one of those");
        });
  }

  /** The JDK calls a very large BMP damaged, which would hide the limit from the user. */
  private static void checkBmpSize(Path file, InputStream in) throws IOException {
    in.mark(BMP_SIZE_END);
    ByteBuffer header = ByteBuffer.wrap(in.readNBytes(BMP_SIZE_END)).order(ByteOrder.LITTLE_ENDIAN);
    in.reset();
    // OS/2's header of 12 bytes has shorter fields. A negative height means rows from the top.
    if (header.limit() == BMP_SIZE_END && header.getInt(14) > 12) {
      Grid.checkSize(file.toString(), header.getInt(18), Math.abs((long) header.getInt(22)));
    }
  }

  Geometry geometry() {
    return Geometry.ofRectangle(width, height, 1);
  }

  int argb(int x, int y) {
    return argbAt.applyAsInt(x, y);
  }

  static int grey(int level) {
    return level * 0x010101;
  }

  /** Scales a sample from 0..max to 0..255. */
  static int toByte(int sample, int max) {
    return (sample * 255 + max / 2) / max;
  }
}
