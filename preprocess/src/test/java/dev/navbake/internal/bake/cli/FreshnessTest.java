package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.bake.BakeTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreshnessTest extends BakeTestBase {
  private static final long HOUR_MILLIS = 3_600_000;

  @Test
  void onlyAChangeToTheToolsSourcesAsksForABuild() throws IOException {
    Path source = write("runtime/src/main/java/A.java", "");
    Path pom = write("preprocess/pom.xml", "");
    assertFalse(isFresh());
    date(write("built", ""), 1);
    date(write("runtime/src/test/java/ATest.java", ""), 2);
    assertTrue(isFresh());
    for (Path changed : List.of(source, source.getParent(), pom)) {
      date(changed, 2);
      assertFalse(isFresh(), changed.toString());
      date(changed, 0);
    }
  }

  private boolean isFresh() {
    return Freshness.isFresh(dir.toFile(), dir.resolve("built").toFile());
  }

  private static void date(Path file, int hoursAhead) throws IOException {
    long millis = System.currentTimeMillis() + hoursAhead * HOUR_MILLIS;
    Files.setLastModifiedTime(file, FileTime.fromMillis(millis));
  }
}
