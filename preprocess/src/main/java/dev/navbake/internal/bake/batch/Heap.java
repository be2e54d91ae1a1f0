package dev.navbake.internal.bake.batch;

/** Words the remedy for an {@link OutOfMemoryError}. */
public final class Heap {
  private Heap() {}

  /** Suggests at least twice the present heap. */
  public static String advice() {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    String more = "-Xmx" + (mebibytes / 512 + 1) + "g";
    return "out of memory with a heap of "
        + mebibytes
        + " MiB; give more with 'JAVA_OPTS="
        + more
        + " navbake ...' or 'java "
        + more
        + " -jar navbake.jar ...'";
  }
}
