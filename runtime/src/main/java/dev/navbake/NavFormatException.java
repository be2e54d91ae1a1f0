package dev.navbake;

import java.io.IOException;

/**
 * The bytes are no usable nav file. The message names the file and says which it is: not a nav
 * file, cut short, damaged, too new, a Git LFS pointer, or one whose line ends were converted.
 */
public final class NavFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  NavFormatException(String message) {
    super(message);
  }
}
