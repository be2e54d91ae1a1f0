package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.internal.bake.level.io.InputFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageTest extends LevelTestBase {
  @ParameterizedTest
  @CsvSource({"png,1", "png,2", "png,12", "png,13", "bmp,1", "bmp,12", "bmp,13"})
  void blocksDarkPixels(String format, int imageType) throws IOException {
    assertEquals("#..#", picture(image("a." + format, imageType, 0xFF000000, -1, -1, 0xFF000000)));
  }

  @Test
  void takesGreyAsStored() throws IOException {
    assertEquals("##..", picture(grey(BufferedImage.TYPE_BYTE_GRAY, 100, 127, 128, 255)));
    assertEquals("#.", picture(grey(BufferedImage.TYPE_USHORT_GRAY, 32_767, 32_768)));
    assertEquals("#.", picture(grey(BufferedImage.TYPE_BYTE_GRAY, 100, 101), "color:646464"));
  }

  @Test
  void findsTheTransparentGreyOfATwoBitPng() throws IOException {
    // The greys are 0, 2, 3 and 2, of which 3 is transparent.
    assertEquals("#.#.", picture(TESTDATA.resolve("levels/two-bit-transparent.png")));
  }

  @Test
  void picksByColourAndIgnoresOtherRules() throws IOException {
    Path file =
        image("a.png", BufferedImage.TYPE_INT_ARGB, 0xFF800000, 0xFF7F7F7F, 0x00800000, 0xFF800000);
    assertEquals(".##.", picture(file, "layer:Walls"));
    assertEquals("#..#", picture(file, "color:#800000", "layer:Walls"));
    assertRefused("color:800000  2 cells", file, "color:123456");
  }

  @Test
  void readsEachFormOfPgm() throws IOException {
    assertEquals("#. .#", picture(write("a.pgm", "P2 # plain\n2 2\n15\n7 8\n15 0")));
    assertEquals("##.", picture(binary("a.pgm", "P5\n# c\n3 1\n255\n\n \377")));
    assertEquals("#.", picture(binary("a.pgm", "P5 2 1 65535\n\0\377\377\0")));
  }

  @Test
  void refusesDamagedAndOversizedImages() throws IOException {
    byte[] png = Files.readAllBytes(image("a.png", BufferedImage.TYPE_INT_RGB, 0, -1));
    assertRefused("damaged or cut short", write("a.png", Arrays.copyOf(png, 44)));
    ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
    assertRefused("64 Mi", write("a.png", png));
    byte[] bmp = Files.readAllBytes(image("a.bmp", BufferedImage.TYPE_INT_RGB, 0, -1));
    ByteBuffer.wrap(bmp).order(ByteOrder.LITTLE_ENDIAN).putInt(18, 40_000).putInt(22, -40_000);
    assertRefused("32,767", write("a.bmp", bmp));
    assertRefused("32,767", write("a.pgm", "P5 40000 1 255\n"));
    assertRefused("ends in row 2 of 2", write("a.pgm", "P5 2 2 255\nabc"));
    assertRefused("not a PNG, BMP or PGM", write("a.png", "GIF89a"));
  }

  @Test
  void walksOnlyOnFreeCellsOfARosMap() throws IOException {
    Path image = write("m.pgm", "P2 3 1 255 0 205 254");
    LevelFile strict = Levels.read(ros("free_thresh: 0.196"), LevelOptions.NONE);
    assertEquals("##.", picture(strict.levels().get(0).grid()));
    assertEquals(List.of(), strict.levels().get(0).warnings());
    assertEquals(List.of(image), strict.referenced());

    Level lax = level(ros("free_thresh: 0.25"), LevelOptions.NONE);
    assertEquals("#..", picture(lax.grid()));
    assertContains("grey 205", lax.warnings());

    assertEquals(".##", picture(ros("free_thresh: 0.196\nnegate: true")));
    assertEquals(".##", picture(ros("mode: raw")));
  }

  @Test
  void followsTheArithmeticOfNav2() throws IOException {
    write("m.pgm", "P2 4 1 255 203 204 205 206");
    // In floats, 1 - 204 / 255 is just under 0.2.
    assertEquals("#...", picture(ros("free_thresh: 0.2")));
    assertEquals("##..", picture(ros("free_thresh: 0.195\nmode: Scale")));
    assertEquals("....", picture(ros("free_thresh: 0.9")));
    assertEquals("####", picture(ros("free_thresh: 0.2\nnegate: yes")));
    assertEquals("####", picture(ros("free_thresh: 0.2\nnegate: 2")));

    image("m.png", BufferedImage.TYPE_INT_ARGB, 0x80000000, 0xFEFFFFFF, 0xFFFFFF00, 0xFFFF00FF);
    assertEquals("##.#", picture(write("m.yaml", "image: m.png\nfree_thresh: 0.196")));
    assertEquals(".###", picture(write("m.yaml", "image: m.png\nmode: raw")));
  }

  @Test
  void refusesBadRosMaps() throws IOException {
    assertRefused("m.pgm, which is missing", ros("free_thresh: 0.2"));
    assertRefused("line 4: free_thresh is '0,2'", ros("free_thresh: 0,2"));
    assertRefused("'free_thresh' has no plain value", ros(""));
    assertRefused("not valid YAML", ros("a: [1"));
    assertRefused("the limit is 100 levels", ros("a: " + "[".repeat(200) + "]".repeat(200)));
  }

  private Path ros(String settings) throws IOException {
    return write("m.yaml", "origin: [0, 0, 0]\nimage: m.pgm\noccupied_thresh: 0.65\n" + settings);
  }

  private Path binary(String name, String bytes) throws IOException {
    return write(name, bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  private Path image(String name, int type, int... argb) throws IOException {
    BufferedImage image = new BufferedImage(argb.length, 1, type);
    image.setRGB(0, 0, argb.length, 1, argb, 0, argb.length);
    return save(name, image);
  }

  private Path grey(int type, int... samples) throws IOException {
    BufferedImage image = new BufferedImage(samples.length, 1, type);
    image.getRaster().setPixels(0, 0, samples.length, 1, samples);
    return save("grey.png", image);
  }

  private Path save(String name, BufferedImage image) throws IOException {
    Path file = folder.resolve(name);
    assertTrue(ImageIO.write(image, InputFiles.extension(file), file.toFile()));
    return file;
  }
}
