package dev.navbake.internal.grid;

/** The largest map that a file can hold. Every field width and cost is chosen to fit these. */
public final class Limits {
  public static final int MAX_SIDE = 32_767;
  public static final int MAX_CELLS = 1 << 26;
  public static final int MAX_AGENT_SIZE = 255;

  private Limits() {}
}
