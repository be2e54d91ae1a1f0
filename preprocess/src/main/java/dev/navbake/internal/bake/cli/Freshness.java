package dev.navbake.internal.bake.cli;

import java.io.File;

/** Tells navbake.cmd whether the sources of the tool are older than its last build. */
final class Freshness {
  private Freshness() {}

  /** Takes the checkout and a file dated to the start of that build. Exits with 0 if they are. */
  public static void main(String[] args) {
    System.exit(isFresh(new File(args[0]), new File(args[1])) ? 0 : 1);
  }

  static boolean isFresh(File checkout, File stamp) {
    String[] sources = {
      "pom.xml", "runtime/pom.xml", "runtime/src/main", "preprocess/pom.xml", "preprocess/src/main"
    };
    long newest = 0;
    for (String source : sources) {
      newest = Math.max(newest, newest(new File(checkout, source)));
    }
    return stamp.isFile() && newest <= stamp.lastModified();
  }

  /** Folders count, since deleting a file changes only its folder. */
  private static long newest(File file) {
    long newest = file.lastModified();
    File[] children = file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      newest = Math.max(newest, newest(child));
    }
    return newest;
  }
}
