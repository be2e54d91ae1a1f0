package dev.navbake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of the README and of the runtime's manual compile. */
class ManualTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?)```");

  /** What the pages take as given. They are fields, so that an example may declare them again. */
  private static final String GIVEN =
      """
      import dev.navbake.*;
      import java.io.*;

      abstract class Examples {
        NavMap map;
        LiveMap live;
        PathFinder finder;
        GridPath path;
        int x, y, goalX, goalY;
      """;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/runtime.md", "docs/live-maps.md", "docs/walking.md"})
  void everyExampleCompiles(String page, @TempDir Path folder) throws IOException {
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(Path.of("..", page))).results().toList();
    assertFalse(examples.isEmpty());
    StringBuilder source = new StringBuilder(GIVEN);
    for (MatchResult example : examples) {
      source.append("void at").append(example.start()).append("() throws IOException {\n");
      source.append(example.group(1)).append("}\n");
    }
    Path file = Files.writeString(folder.resolve("Examples.java"), source.append("}\n"));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString(),
                file.toString());
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
  }
}
