package dev.navbake.internal.bake.level.tiled;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.tree.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/**
 * A rectangle of gids: all of a finite tile layer, or a piece of an infinite one. It is decoded as
 * a stream, so that neither a false size nor a compression bomb costs memory.
 */
final class Chunk {
  /** Receives each cell that has a tile, by its position on the map. */
  @FunctionalInterface
  interface Visitor {
    void visit(double column, double row, int gid) throws InputException;
  }

  private final Node node;
  private final String layerName;
  private final String encoding;
  private final String compression;
  private final double left;
  private final double top;
  private final int width;
  private final int height;

  /**
   * {@code node} holds the gids, {@code area} their place and {@code coding} how they are written.
   */
  Chunk(String layerName, Node node, Node area, Node coding) throws InputException {
    Grid.checkSize(area.place(), area.whole("width"), area.whole("height"));
    this.node = node;
    this.layerName = layerName;
    this.encoding = coding.text("encoding", "");
    this.compression = coding.text("compression", "");
    this.left = (double) area.whole("x", 0) + area.whole("startx", 0);
    this.top = (double) area.whole("y", 0) + area.whole("starty", 0);
    this.width = (int) area.whole("width");
    this.height = (int) area.whole("height");
  }

  /** In tiles. */
  Box box() {
    return Box.of(left, top, width, height);
  }

  void forEachTile(Visitor visitor) throws InputException {
    String text = node.text(Node.TEXT, node.text("data", null));
    int count = 0;
    if (text == null) {
      for (int gid : node.ints("data")) {
        emit(count++, gid, visitor);
      }
    } else if (encoding.equals("csv")) {
      count = readCsv(text, visitor);
    } else if (encoding.equals("base64")) {
      count = readBase64(text, visitor);
    } else {
      throw damaged("has the encoding " + Text.quote(encoding) + ", not csv or base64");
    }
    if (count < width * height) {
      throw damaged("has " + count + " tiles, but needs " + width + " x " + height);
    }
  }

  private void emit(int index, int gid, Visitor visitor) throws InputException {
    if (index == width * height) {
      throw damaged("has more tiles than its " + width + " x " + height);
    }
    if (Gid.number(gid) != 0) {
      int row = index / width;
      visitor.visit(left + index % width, top + row, gid);
    }
  }

  private int readCsv(String text, Visitor visitor) throws InputException {
    int count = 0;
    for (int start = 0; start < text.length(); count++) {
      int comma = text.indexOf(',', start);
      int end = comma < 0 ? text.length() : comma;
      String word = text.substring(start, end).strip();
      try {
        emit(count, Integer.parseUnsignedInt(word), visitor);
      } catch (NumberFormatException e) {
        throw damaged(
            "has "
                + Text.quote(word)
                + " for a tile in row "
                + (count / width + 1)
                + ", column "
                + (count % width + 1));
      }
      start = end + 1;
    }
    return count;
  }

  private int readBase64(String text, Visitor visitor) throws InputException {
    int count = 0;
    try (InputStream in =
        decompress(
            new ByteArrayInputStream(Base64.getDecoder().decode(text.replaceAll("\\s+", ""))))) {
      byte[] bytes = new byte[4096];
      ByteBuffer gids = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      for (int length = bytes.length; length == bytes.length; ) {
        length = in.readNBytes(bytes, 0, bytes.length);
        if (length % Integer.BYTES != 0) {
          throw damaged("ends in the middle of a tile");
        }
        for (int offset = 0; offset < length; offset += Integer.BYTES) {
          emit(count++, gids.getInt(offset), visitor);
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged("has damaged " + ("base64 " + compression).strip() + " data");
    }
    return count;
  }

  private InputStream decompress(InputStream in) throws IOException {
    return switch (compression) {
      case "" -> in;
      case "zlib" -> new InflaterInputStream(in);
      case "gzip" -> new GZIPInputStream(in);
      case "zstd" -> zstd(in);
      default ->
          throw damaged(
              "has the compression " + Text.quote(compression) + ", not zlib, gzip or zstd");
    };
  }

  private InputStream zstd(InputStream in) throws IOException {
    try {
      return new ZstdInputStreamNoFinalizer(in);
    } catch (LinkageError e) {
      throw node.error(
          "the zstd library cannot be loaded on this machine; set the map's tile layer format to zlib in Tiled, or give Java a writable java.io.tmpdir");
    }
  }

  private InputException damaged(String problem) {
    return node.damaged("layer " + Text.quote(layerName) + " " + problem);
  }
}
