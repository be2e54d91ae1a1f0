import com.googlecode.pngtastic.core.processing.zopfli.Options;
import com.googlecode.pngtastic.core.processing.zopfli.Zopfli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * A step of the build: makes a jar a twentieth smaller, and changes no byte of any file in it. It
 * deflates with Zopfli, and leaves out the entries of folders.
 */
final class Repack {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int ITERATIONS = 5;
  private static final Options OPTIONS =
      new Options(Options.OutputFormat.DEFLATE, Options.BlockSplitting.FIRST, ITERATIONS);

  private Repack() {}

  /** Replaces the jar that is named. */
  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Path packed = Path.of(args[0] + ".tmp");
    try (ZipFile in = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> files = in.stream().filter(entry -> !entry.isDirectory()).toList();
      write(in, files, packed);
      try (ZipFile out = new ZipFile(packed.toFile())) {
        for (ZipEntry file : files) {
          if (!Arrays.equals(read(in, file), read(out, out.getEntry(file.getName())))) {
            throw new IOException(file + " was damaged in packing");
          }
        }
      }
    }
    Files.move(packed, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void write(ZipFile in, List<? extends ZipEntry> files, Path packed)
      throws IOException {
    Zopfli zopfli = new Zopfli(BLOCK_BYTES);
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(packed)) {
      for (ZipEntry file : files) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        zopfli.compress(OPTIONS, read(in, file), deflated);
        ZipArchiveEntry entry = new ZipArchiveEntry(file.getName());
        entry.setMethod(ZipEntry.DEFLATED);
        entry.setTime(file.getTime());
        entry.setCrc(file.getCrc());
        entry.setSize(file.getSize());
        entry.setCompressedSize(deflated.size());
        out.addRawArchiveEntry(entry, new ByteArrayInputStream(deflated.toByteArray()));
      }
    }
  }

  private static byte[] read(ZipFile zip, ZipEntry file) throws IOException {
    return zip.getInputStream(file).readAllBytes();
  }
}
