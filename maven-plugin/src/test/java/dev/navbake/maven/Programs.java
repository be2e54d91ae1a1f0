package dev.navbake.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs to their end. */
final class Programs {
  static final Path JDK = Path.of(System.getProperty("java.home"));

  /** These runs are too short for the optimising compiler to pay. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private static final int MOST_MINUTES = 10;

  private Programs() {}

  /** Returns all that the command printed, once it has exited with the status expected. */
  static String run(Path folder, int status, Object... words) throws IOException {
    List<String> command = Stream.of(words).map(Object::toString).toList();
    Path log = folder.resolve("run.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", JDK.toString());
    builder.environment().merge("MAVEN_OPTS", QUICK_START, (old, added) -> old + " " + added);
    // Java announces these on standard error.
    if (!command.get(0).contains("mvn")) {
      builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    }
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES), "no end to " + command);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      process.destroyForcibly();
    }
    String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertEquals(status, process.exitValue(), printed);
    return printed;
  }
}
