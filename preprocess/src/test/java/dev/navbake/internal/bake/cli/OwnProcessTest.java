package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.bake.BakeTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What only a JVM of its own can show: the real streams, and a small heap. */
class OwnProcessTest extends BakeTestBase {
  @Test
  void noLibraryPrintsAnything() throws Exception {
    assertEquals(0, bake(map("a.map")));
    assertEquals(1, lines("out").size());
    assertEquals(List.of(), lines("err"));
  }

  @Test
  void tooLittleHeapIsOneMessageAndTheOldFileStays() throws Exception {
    Path old = write("big.nav", "old");
    String[] rows = Collections.nCopies(2000, ".".repeat(1999) + "@").toArray(new String[0]);
    assertEquals(2, bake(map("big.map", rows)));
    assertEquals(1, lines("err").size(), lines("err").toString());
    assertTrue(lines("err").get(0).contains("JAVA_OPTS=-Xmx1g"), lines("err").get(0));
    assertEquals("old", Files.readString(old));
  }

  private int bake(Path level) throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx32m",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "bake",
            level.toString(),
            "--engine=jps+");
    // The JVM announces these on standard error.
    java.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    return java.redirectOutput(dir.resolve("out").toFile())
        .redirectError(dir.resolve("err").toFile())
        .start()
        .waitFor();
  }

  private List<String> lines(String stream) throws IOException {
    return Files.readAllLines(dir.resolve(stream));
  }
}
