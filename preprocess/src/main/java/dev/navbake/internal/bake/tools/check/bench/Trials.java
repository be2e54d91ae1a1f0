package dev.navbake.internal.bake.tools.check.bench;

import dev.navbake.Engine;
import dev.navbake.NavMap;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Starts a JVM for each trial, one at a time, and reads its figures. */
final class Trials {
  /** Begins the line of results, which JVM options may surround with others. */
  private static final String RESULT = "figures:";

  /** Writes what a trial reads from its standard input. */
  @FunctionalInterface
  interface Input {
    void write(DataOutputStream out) throws IOException;
  }

  private Trials() {}

  /** The last act of a trial's JVM. */
  static void report(double[] figures) {
    StringBuilder line = new StringBuilder(RESULT);
    for (double figure : figures) {
      line.append(' ').append(figure);
    }
    System.out.println(line);
  }

  /** Runs a main class, whose arguments are the file, the engine and the others. */
  static double[] run(Class<?> main, Input input, Path file, Engine engine, Object... others)
      throws IOException {
    Stream<Object> first =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m",
            "-cp",
            homeOf(main) + File.pathSeparator + homeOf(NavMap.class),
            main.getName(),
            file,
            engine.id());
    List<String> command = Stream.concat(first, Stream.of(others)).map(Object::toString).toList();
    Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      String unsent = send(input, jvm);
      String output = new String(jvm.getInputStream().readAllBytes(), Charset.defaultCharset());
      for (String line : output.lines().toList()) {
        if (line.startsWith(RESULT)) {
          return Arrays.stream(line.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
        }
      }
      String said =
          output.lines().filter(line -> !line.startsWith("Picked up")).findFirst().orElse(unsent);
      throw new IOException(
          file + ": the JVM that timed " + engine + " failed (" + said + "); verify the file");
    } finally {
      jvm.destroy();
    }
  }

  /** Returns what to say if the JVM says nothing: its own words explain a broken pipe better. */
  private static String send(Input input, Process jvm) {
    try (DataOutputStream in = new DataOutputStream(jvm.getOutputStream())) {
      input.write(in);
      return "it ended without a word";
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  /** The jar or folder from which a class was loaded. */
  private static Path homeOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("bench cannot find its own classes; run it from navbake.jar", e);
    }
  }
}
