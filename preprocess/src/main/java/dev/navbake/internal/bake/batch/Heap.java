package dev.navbake.internal.bake.batch;

/** Words the remedy for an {@link OutOfMemoryError}. */
public final class Heap {
  private Heap() {}

  /** For the command line. */
  public static String advice() {
    return advice("'JAVA_OPTS=%s navbake ...' or 'java %s -jar navbake.jar ...'");
  }

  /** Suggests at least twice the present heap, in place of each {@code %s} of a command. */
  public static String advice(String command) {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory with a heap of "
        + mebibytes
        + " MiB; give more with "
        + command.replace("%s", "-Xmx" + (mebibytes / 512 + 1) + "g");
  }
}
