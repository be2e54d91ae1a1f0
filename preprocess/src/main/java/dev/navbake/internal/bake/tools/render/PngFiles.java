package dev.navbake.internal.bake.tools.render;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.file.store.SafeFile;
import dev.navbake.internal.bake.level.io.InputFiles;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pictures. A picture replaces only a picture, so a slip cannot cost a baked file. */
final class PngFiles {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G'};

  private static final Set<String> OTHER_FORMATS =
      Set.of("bmp", "gif", "jpeg", "jpg", "pdf", "svg", "tif", "tiff", "webp");

  private PngFiles() {}

  static void write(BufferedImage image, Path out) throws IOException {
    if (OTHER_FORMATS.contains(InputFiles.extension(out))) {
      throw new InputException(out + ": the picture is a PNG; end its name in .png");
    }
    Path target = SafeFile.checkWritable(out);
    if (Files.exists(target)) {
      byte[] start = InputFiles.read(target, in -> in.readNBytes(SIGNATURE.length));
      if (start.length > 0 && !Arrays.equals(start, SIGNATURE)) {
        throw new InputException(
            out + ": this file is no PNG, and the picture would replace it; give another name");
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", stream);
    }
    SafeFile.write(out, ByteBuffer.wrap(png.toByteArray()));
  }
}
