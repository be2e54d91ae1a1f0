package dev.navbake.internal.bake.core;

import java.io.IOException;

/** Input that the user must mend. The message is complete: the file, the place and the remedy. */
public class InputException extends IOException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
