package dev.navbake.internal.bake.section.plan;

import java.util.Locale;

/** Sizes as people read them. A KB is 1,000 bytes. */
public final class ByteSizes {
  private ByteSizes() {}

  /** Such as "912 B" or "1.4 MB"; rounded up, so that a budget of that size always suffices. */
  public static String format(long bytes) {
    if (bytes < 1000) {
      return bytes + " B";
    }
    String[] units = {"KB", "MB", "GB"};
    int unit = 0;
    long tenth = 100;
    while (unit < units.length - 1 && bytes > 9999 * tenth) {
      unit++;
      tenth *= 1000;
    }
    long tenths = (bytes - 1) / tenth + 1;
    return String.format(Locale.ROOT, "%d.%d %s", tenths / 10, tenths % 10, units[unit]);
  }
}
