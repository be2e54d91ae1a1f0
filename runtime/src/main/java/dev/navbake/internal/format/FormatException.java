package dev.navbake.internal.format;

/** Bytes that are no usable nav file. The message gives what was found and what was expected. */
public final class FormatException extends Exception {
  private static final long serialVersionUID = 1L;

  FormatException(String message) {
    super(message);
  }

  static FormatException damaged(String what, Object found, Object expected) {
    return new FormatException(
        "the file is damaged: "
            + what
            + " is "
            + found
            + ", expected "
            + expected
            + "; restore it or bake it again");
  }
}
