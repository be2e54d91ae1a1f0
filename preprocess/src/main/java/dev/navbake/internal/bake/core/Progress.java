package dev.navbake.internal.bake.core;

/** Hears how a bake is going. Calls may come from several threads at once. */
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** A stage has done so many of its steps. The last call for a stage that ends has all done. */
  void advance(String stage, long done, long total);

  /** Something that the user should know before the bake ends. */
  default void warn(String message) {}
}
