package dev.navbake.internal.bake.level.image;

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
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.w3c.dom.Element;

/** Decodes PNG and BMP with the JDK. It needs no display and writes no cache file. */
final class ImageIoReader {
  private ImageIoReader() {}

  static Pixels read(Path file, InputStream in, String format, Pixels.SizeCheck size)
      throws InputException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream, true, true);
      size.check(reader.getWidth(0), reader.getHeight(0));
      BufferedImage image = reader.read(0);
      return new Pixels(
          image.getWidth(),
          image.getHeight(),
          image.getColorModel() instanceof ComponentColorModel
              ? storedSamples(image, missedTransparentGrey(reader, image))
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

  /**
   * The JDK widens a PNG's grey of under 8 bits, but not the grey that it names as transparent, and
   * so never finds it. Gives that grey widened, or -1.
   */
  private static int missedTransparentGrey(ImageReader reader, BufferedImage image)
      throws IOException {
    if (image.getRaster().getNumBands() != 2) {
      return -1;
    }
    IIOMetadata metadata = reader.getImageMetadata(0);
    Element png = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    int depth = attribute(png, "IHDR", "bitDepth");
    int grey = attribute(png, "tRNS_Grayscale", "gray");
    return grey < 0 || depth >= 8 ? -1 : Pixels.toByte(grey, (1 << depth) - 1);
  }

  private static int attribute(Element png, String chunk, String name) {
    return png.getElementsByTagName(chunk).item(0) instanceof Element found
        ? Integer.parseInt(found.getAttribute(name))
        : -1;
  }

  /** {@code getRGB} takes grey for linear light and brightens it: 100 would come out as 168. */
  private static IntBinaryOperator storedSamples(BufferedImage image, int transparentGrey) {
    Raster raster = image.getRaster();
    ColorModel model = image.getColorModel();
    int max = (1 << model.getComponentSize(0)) - 1;
    int colors = model.getNumColorComponents();
    return (x, y) -> {
      if (raster.getSample(x, y, 0) == transparentGrey) {
        return 0;
      }
      int argb = model.hasAlpha() ? Pixels.toByte(raster.getSample(x, y, colors), max) : 0xFF;
      for (int channel = 0; channel < 3; channel++) {
        argb = (argb << 8) | Pixels.toByte(raster.getSample(x, y, channel % colors), max);
      }
      return argb;
    };
  }
}
