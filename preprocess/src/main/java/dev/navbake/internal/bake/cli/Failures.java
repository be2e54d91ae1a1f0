package dev.navbake.internal.bake.cli;

import dev.navbake.internal.bake.batch.Heap;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever ended a command into one message and an exit status. */
final class Failures {
  private Failures() {}

  static int reportUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(command.getErr());
      return Main.BAD_INPUT;
    }
    print(Mistakes.describe(mistake), command.getErr());
    return Main.BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    print(describe(failure), err);
    return Main.BAD_INPUT;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException wrapped) {
      return describe(wrapped.getCause());
    }
    if (failure instanceof IOException) {
      return failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return Heap.advice();
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    return "internal error: " + failure + place + "; please report it with the command and input";
  }

  private static void print(String message, PrintWriter err) {
    err.println("navbake: " + Output.printable(message));
  }
}
