package dev.navbake.internal.bake.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard error when a person is watching it, so that a line may be drawn again. */
final class Terminal extends PrintWriter {
  Terminal(OutputStream stream) {
    super(stream, true, StandardCharsets.UTF_8);
  }

  /** Java knows only of standard input and output, which must stand in where there is no /proc. */
  static boolean isOnStandardError() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException noProc) {
      return hasConsole();
    }
  }

  /** From Java 22 a console may exist without a terminal, and a new method tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
