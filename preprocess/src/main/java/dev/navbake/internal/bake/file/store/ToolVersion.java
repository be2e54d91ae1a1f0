package dev.navbake.internal.bake.file.store;

import dev.navbake.NavMap;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Names this build of the tool by its code, since a version number stays the same while a checkout
 * changes. The all-in-one jar and the two library jars of one build get the same name.
 */
final class ToolVersion {
  private static final String OWN_CLASSES = "dev/navbake/";

  static final String ID = Hashes.of(describe());

  private ToolVersion() {}

  private static List<String> describe() {
    SortedSet<String> parts = new TreeSet<>();
    for (Class<?> member : List.of(ToolVersion.class, NavMap.class)) {
      try {
        CodeSource source = member.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
          throw new IOException("the class loader does not say where its code is");
        }
        addClasses(Path.of(source.getLocation().toURI()), parts);
      } catch (IOException
          | URISyntaxException
          | IllegalArgumentException
          | FileSystemNotFoundException e) {
        // Such as a jar inside a jar. That is a release, and its number will do.
        parts.add("version " + ToolVersion.class.getPackage().getImplementationVersion());
      }
    }
    return new ArrayList<>(parts);
  }

  private static void addClasses(Path location, SortedSet<String> parts) throws IOException {
    if (Files.isDirectory(location)) {
      try (Stream<Path> files = Files.walk(location.resolve(OWN_CLASSES))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          CRC32 crc = new CRC32();
          crc.update(Files.readAllBytes(file));
          parts.add(location.relativize(file).toString().replace('\\', '/') + crc.getValue());
        }
      }
      return;
    }
    // A jar's directory has a checksum of each class, so none needs reading.
    try (ZipFile jar = new ZipFile(location.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(OWN_CLASSES) && !entry.isDirectory()) {
          parts.add(entry.getName() + entry.getCrc());
        }
      }
    }
  }
}
