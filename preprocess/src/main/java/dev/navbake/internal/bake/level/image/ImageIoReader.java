package dev.navbake.internal.bake.level.image;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes PNG and BMP with the JDK. It needs no display and writes no cache file. */
final class ImageIoReader {
  private ImageIoReader() {}

  static Pixels read(Path file, InputStream in, String format) throws InputException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream, true, true);
      Grid.checkSize(file.toString(), reader.getWidth(0), reader.getHeight(0));
      BufferedImage image = reader.read(0);
      return new Pixels(
          image.getWidth(),
          image.getHeight(),
          image.getColorModel() instanceof ComponentColorModel
              ? storedSamples(image)
              : image::getRGB);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders wrap even this, and throw unchecked exceptions at damaged files.
      if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
      throw new InputException(
          file + ": the " + format + " image is damaged or cut short; export it again", e);
    } finally {
      reader.dispose();
    }
  }

  /** {@code getRGB} takes grey for linear light and brightens it: 100 would come out as 168. */
  private static IntBinaryOperator storedSamples(BufferedImage image) {
    Raster raster = image.getRaster();
    ColorModel model = image.getColorModel();
    int max = (1 << model.getComponentSize(0)) - 1;
    int colors = model.getNumColorComponents();
    return (x, y) -> {
      int argb = model.hasAlpha() ? Pixels.toByte(raster.getSample(x, y, colors), max) : 0xFF;
      for (int channel = 0; channel < 3; channel++) {
        argb = (argb << 8) | Pixels.toByte(raster.getSample(x, y, channel % colors), max);
      }
      return argb;
    };
  }
}
