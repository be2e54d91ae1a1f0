package dev.navbake.internal.bake.core;

/** A section would pass a limit of the format or of a budget. The message follows "it would". */
public final class TooCostlyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private TooCostlyException(String whatItWould) {
    super(whatItWould, null, false, false);
  }

  public static TooCostlyException pastFormatLimit(String limit) {
    return new TooCostlyException("pass the format's limit of " + limit);
  }

  static TooCostlyException pastSizeBudget() {
    return new TooCostlyException("not fit");
  }

  static TooCostlyException pastWorkBudget() {
    return new TooCostlyException("take too long to bake");
  }
}
