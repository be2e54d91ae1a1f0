package dev.navbake.internal.bake.tools.render;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.file.store.SafeFile;
import dev.navbake.internal.bake.level.io.InputFiles;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pictures. A picture replaces only a picture, so a slip cannot cost a baked file. */
final class PngFiles {
  private static final String SIGNATURE = "\u0089PNG";

  /** A text chunk, which marks a picture as one of ours within its first bytes. */
  private static final String KEYWORD = "Software";

  private static final String MAKER = "navbake";
  private static final int MARKED_BYTES = 128;

  private static final Set<String> OTHER_FORMATS =
      Set.of("bmp", "gif", "jpeg", "jpg", "pdf", "svg", "tif", "tiff", "webp");

  private PngFiles() {}

  /**
   * @param onlyOverOurs whether to spare the pictures that navbake did not draw, such as a level's
   */
  static void write(BufferedImage image, Path out, boolean onlyOverOurs) throws IOException {
    if (OTHER_FORMATS.contains(InputFiles.extension(out))) {
      throw new InputException(out + ": the picture is a PNG; end its name in .png");
    }
    Path target = SafeFile.checkWritable(out);
    if (Files.exists(target)) {
      byte[] bytes = InputFiles.read(target, in -> in.readNBytes(MARKED_BYTES));
      String start = new String(bytes, StandardCharsets.ISO_8859_1);
      if (!start.isEmpty() && !start.startsWith(SIGNATURE)) {
        throw new InputException(
            out + ": this file is no PNG, and the picture would replace it; give another name");
      }
      if (!start.isEmpty() && onlyOverOurs && !start.contains(KEYWORD + '\0' + MAKER)) {
        throw new InputException(
            out
                + ": navbake did not draw this image, and the level may need it; give another name");
      }
    }
    SafeFile.write(out, encode(image));
  }

  private static ByteBuffer encode(BufferedImage image) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
    entry.setAttribute("keyword", KEYWORD);
    entry.setAttribute("value", MAKER);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
    metadata.mergeTree(root.getNodeName(), root);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return ByteBuffer.wrap(png.toByteArray());
  }
}
