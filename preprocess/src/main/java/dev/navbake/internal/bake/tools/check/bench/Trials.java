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

/** Starts a {@link TrialJvm} for each trial, one at a time, and reads its figures. */
final class Trials {
  private Trials() {}

  static double[] run(
      Path file, Engine engine, Workload workload, long budgetNanos, TrialJvm.Kind kind)
      throws IOException {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m",
            "-cp",
            homeOf(TrialJvm.class) + File.pathSeparator + homeOf(NavMap.class),
            TrialJvm.class.getName(),
            file.toString(),
            engine.id(),
            Long.toString(budgetNanos),
            kind.name());
    Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      String unsent = send(workload, jvm);
      String output = new String(jvm.getInputStream().readAllBytes(), Charset.defaultCharset());
      for (String line : output.lines().toList()) {
        if (line.startsWith(TrialJvm.RESULT)) {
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
  private static String send(Workload workload, Process jvm) {
    try (DataOutputStream in = new DataOutputStream(jvm.getOutputStream())) {
      workload.write(in);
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
