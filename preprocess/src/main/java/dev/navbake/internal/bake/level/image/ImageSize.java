package dev.navbake.internal.bake.level.image;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.shape.Box;
import java.io.IOException;
import java.io.InputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads the size of a picture from its header, in any format that the JDK knows. */
public final class ImageSize {
  private ImageSize() {}

  public static Box of(String place, InputStream in) throws InputException {
    try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      ImageReader reader = ImageIO.getImageReaders(stream).next();
      try {
        reader.setInput(stream, true, true);
        return Box.of(0, 0, Math.max(1, reader.getWidth(0)), Math.max(1, reader.getHeight(0)));
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException e) {
      // No reader, or one that throws an unchecked exception at a damaged file.
      throw new InputException(
          place
              + ": the size of this image cannot be read; save its tileset again in Tiled, which then states it",
          e);
    }
  }
}
