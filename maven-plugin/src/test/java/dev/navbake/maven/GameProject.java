package dev.navbake.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.condition.OS;

/**
 * A game outside the checkout, built by a real Maven with the XML of docs/integration.md. This
 * build's jars go into a repository of the test's own, and the rest comes from the outer build's.
 */
record GameProject(Path folder) {
  private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  private static final Path REPOSITORY = Path.of("target", "it-repository").toAbsolutePath();
  private static final String VERSION = System.getProperty("navbake.version");

  static final Path RUNTIME =
      CHECKOUT.resolve("runtime/target/navbake-runtime-" + VERSION + ".jar");

  /** The parent only pins Maven's own plugins to the versions that the outer build has fetched. */
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <parent>
          <groupId>dev.navbake</groupId>
          <artifactId>navbake-parent</artifactId>
          <version>%1$s</version>
          <relativePath/>
        </parent>
        <artifactId>game</artifactId>
        <repositories><repository>%2$s</repository></repositories>
        <pluginRepositories><pluginRepository>%2$s</pluginRepository></pluginRepositories>
        %3$s
      </project>
      """;

  static void install() throws IOException {
    install("navbake-parent", CHECKOUT.resolve("pom.xml"), "pom");
    for (String module : List.of("runtime", "preprocess", "maven-plugin")) {
      String artifact = "navbake-" + module;
      Path root = CHECKOUT.resolve(module);
      install(artifact, root.resolve("pom.xml"), "pom");
      install(artifact, root.resolve("target/" + artifact + "-" + VERSION + ".jar"), "jar");
    }
  }

  private static void install(String artifact, Path file, String type) throws IOException {
    Path folder = REPOSITORY.resolve("dev/navbake/" + artifact + "/" + VERSION);
    Path copy = Files.createDirectories(folder).resolve(artifact + "-" + VERSION + "." + type);
    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
  }

  /** The manual's piece of XML that holds some text. */
  static String documented(String text) throws IOException {
    return Pattern.compile("(?s)```xml\n(.*?)```")
        .matcher(Files.readString(CHECKOUT.resolve("docs/integration.md")))
        .results()
        .map(match -> match.group(1))
        .filter(xml -> xml.contains(text))
        .findFirst()
        .orElseThrow();
  }

  void pom(String body) throws IOException {
    String outer =
        "<id>outer</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(Path.of(System.getProperty("outer.repository")).toUri());
    write("pom.xml", POM.formatted(VERSION, outer, body));
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Runs {@code mvn package}, and returns its log. */
  String build(int status) throws IOException {
    String name = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    return Programs.run(
        folder,
        status,
        Path.of(System.getProperty("maven.home"), "bin", name),
        "--batch-mode",
        "--no-transfer-progress",
        "-Dmaven.repo.local=" + REPOSITORY,
        "-Dquick",
        "package");
  }

  Path jar() {
    return folder.resolve("target/game-" + VERSION + ".jar");
  }

  /** The names in a jar that start with a prefix, folders too, sorted. */
  static List<String> entries(Path jar, String prefix) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith(prefix) && !name.equals(prefix))
          .sorted()
          .toList();
    }
  }
}
