package dev.navbake.maven;

import static dev.navbake.maven.GameProject.RUNTIME;
import static dev.navbake.maven.Programs.JDK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One game, baked by the plugin with no configuration, and run in each way that it can ship. */
class ShippedGameIT {
  private static final Path JAVA = JDK.resolve("bin/java");
  private static final int VERSION_OFFSET = 6;
  private static final short JAVA_8_CLASS_VERSION = 52;
  private static final short JAVA_17_CLASS_VERSION = 61;

  /** Along the top row, down the right column and back: the wall leaves no corner to cut. */
  private static final String HALL = "type octile\nheight 3\nwidth 4\nmap\n....\n@@@.\n....\n";

  private static final List<String> PRINTED =
      List.of("FOUND 8.0", "through the breach 5.5", "walked to 0.5,2.5");

  @TempDir private static Path dir;
  private static Path jar;
  private static Path library;

  @BeforeAll
  static void build() throws IOException {
    GameProject.install();
    GameProject game = new GameProject(dir);
    game.pom(
        GameProject.documented("navbake-maven-plugin")
            .replaceFirst("<configuration>.*</configuration>", ""));
    game.write("levels/hall.map", HALL);
    game.write(
        "src/main/java/game/Game.java", Files.readString(Path.of("src/test/java/game/Game.java")));
    game.write("src/main/java/module-info.java", "module game { requires dev.navbake; }");
    game.build(0);
    jar = game.jar();
    library = writeLibrary();
  }

  @Test
  void itRunsFromItsJar() throws IOException {
    assertEquals(List.of("nav/hall.nav"), GameProject.entries(jar, "nav/"));
    assertPlays(JAVA, "-cp", jar + File.pathSeparator + RUNTIME, "game.Game");
  }

  @Test
  void itRunsAfterR8WhichDropsWhatItDoesNotCall() throws IOException {
    Path rules =
        Files.writeString(
            dir.resolve("game.pro"), "-keep class game.Game { public static void main(...); }");
    Path shrunk = dir.resolve("shrunk.jar");
    Path names = dir.resolve("names.txt");
    androidTool(
        "R8", "--classfile", "--pg-conf", rules, "--pg-map-output", names, "--output", shrunk, jar);
    assertPlays(JAVA, "-cp", shrunk, "game.Game");
    String kept = Files.readString(names);
    assertTrue(kept.contains("distance(") && kept.contains("navbake.Walker"), kept);
    for (String uncalled : List.of("findAny(", "floodTo(", "ofCosts(", "navbake.DistanceField")) {
      assertFalse(kept.contains(uncalled), uncalled);
    }
  }

  @Test
  void itRunsFromAJlinkImage() throws IOException {
    Assumptions.assumeTrue(Files.isDirectory(JDK.resolve("jmods")), "this JDK cannot be linked");
    Path image = dir.resolve("image");
    String path = jar + File.pathSeparator + RUNTIME;
    Programs.run(
        dir,
        0,
        JDK.resolve("bin/jlink"),
        "-J" + Programs.QUICK_START,
        "-p",
        path,
        "--add-modules",
        "game",
        "--output",
        image);
    assertPlays(image.resolve("bin/java"), "-m", "game/game.Game");
  }

  @Test
  void theModuleExportsOnlyTheApi() {
    ModuleDescriptor module =
        ModuleFinder.of(RUNTIME).find("dev.navbake").orElseThrow().descriptor();
    assertFalse(module.isAutomatic());
    assertEquals("[dev.navbake]", module.exports().toString());
    assertEquals(
        List.of("java.base"),
        module.requires().stream().map(ModuleDescriptor.Requires::name).toList());
  }

  @Test
  void theRuntimeLoadsOnJava8AndAndroid5() throws IOException {
    try (ZipFile zip = new ZipFile(RUNTIME.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
          ByteBuffer header = ByteBuffer.wrap(zip.getInputStream(entry).readNBytes(8));
          assertEquals(JAVA_8_CLASS_VERSION, header.getShort(VERSION_OFFSET), entry.getName());
        }
      }
    }
    Path dex = dir.resolve("dex.zip");
    androidTool("D8", "--min-api", 21, "--output", dex);
    assertEquals(List.of("classes.dex"), GameProject.entries(dex, ""));
  }

  /** Runs R8 or D8 on the runtime, and allows no warning. */
  private static void androidTool(String name, Object... arguments) throws IOException {
    Stream<Object> start =
        Stream.of(
            JAVA,
            Programs.QUICK_START,
            "-cp",
            System.getProperty("java.class.path"),
            "com.android.tools.r8." + name,
            "--release",
            "--lib",
            library,
            RUNTIME);
    String printed = Programs.run(dir, 0, Stream.concat(start, Stream.of(arguments)).toArray());
    // Any two jars get the one about their manifests.
    assertEquals(List.of(), printed.lines().filter(line -> !line.contains("MANIFEST")).toList());
  }

  /** The JDK's base classes, marked as those of Java 17: R8 refuses any newer than itself. */
  private static Path writeLibrary() throws IOException {
    Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
    Path file = dir.resolve("library.jar");
    try (ZipOutputStream zip =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        Stream<Path> files = Files.walk(base)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Path type : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        zip.putNextEntry(new ZipEntry(base.relativize(type).toString()));
        zip.write(
            ByteBuffer.wrap(Files.readAllBytes(type))
                .putShort(VERSION_OFFSET, JAVA_17_CLASS_VERSION)
                .array());
      }
    }
    return file;
  }

  private static void assertPlays(Object... command) throws IOException {
    assertEquals(PRINTED, Programs.run(dir, 0, command).lines().toList());
  }
}
