package dev.navbake.internal.bake.cli;

import dev.navbake.Movement;
import dev.navbake.internal.bake.batch.SingleBake;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The command line's entry. A command is a {@code Callable<Integer>} of its exit status. */
@Command(
    name = "navbake",
    description = "Bakes grid maps into .nav files, and finds shortest paths in them.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "Exit status: 0 done, 1 no path or a failed check, 2 bad usage or input."},
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int DONE = 0;

  /** There is no path, or a check failed. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;

  /** In the order of the help. Each is named after its command: BakeCommand is {@code bake}. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          BakeCommand.class,
          PathCommand.class,
          VerifyCommand.class,
          BenchCommand.class,
          InspectCommand.class,
          RenderCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] args) {
    if (surelyBakes(args)) {
      SingleBake.preload();
    }
    // Picocli would load these by reflection, which takes longer than a small bake.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("java.awt.headless", "true");
    // For the messages and numbers of libraries.
    Locale.setDefault(Locale.ROOT);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    System.exit(run(args, utf8(out), Terminal.isOnStandardError() ? new Terminal(err) : utf8(err)));
  }

  /** Runs one command and returns its exit status. Both streams get UTF-8. */
  public static int run(String[] args, OutputStream out, OutputStream err) {
    return run(args, utf8(out), utf8(err));
  }

  static int run(String[] args, PrintWriter results, PrintWriter messages) {
    int status;
    try {
      String[] words = withHelpAsOption(args);
      status = commandLine(words).setOut(results).setErr(messages).execute(words);
    } catch (OutOfMemoryError | StackOverflowError | InternalError | LinkageError e) {
      status = Failures.report(e, messages);
    }
    if (results.checkError() && status == DONE) {
      messages.println("navbake: the results could not all be written to standard output");
      status = BAD_INPUT;
    }
    messages.flush();
    return status;
  }

  /**
   * Whether this is a bake of a file, with no folder in which it might be up to date. What writes
   * the sections can then load while Picocli does, which is most of the time of a small bake.
   */
  private static boolean surelyBakes(String[] args) {
    if (args.length < 2 || !args[0].equals("bake")) {
      return false;
    }
    boolean hasFile = false;
    for (int index = 1; index < args.length; index++) {
      File file = new File(args[index]);
      if (file.isDirectory()) {
        return false;
      }
      hasFile |= file.isFile();
    }
    return hasFile;
  }

  /** Takes {@code help} and {@code help COMMAND} as Git does. */
  private static String[] withHelpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"};
  }

  private static CommandLine commandLine(String[] args) {
    CommandLine root = new CommandLine(new Main());
    for (Class<?> command : commandsFor(args)) {
      root.addSubcommand(command);
    }
    return withSyntax(root)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .setParameterExceptionHandler((mistake, unused) -> Failures.reportUsage(mistake))
        .setExecutionExceptionHandler(
            (failure, command, unused) -> Failures.report(failure, command.getErr()));
  }

  /** Sets how the values of options are read. */
  static CommandLine withSyntax(CommandLine command) {
    return command
        .registerConverter(Path.class, new PathConverter())
        .registerConverter(Movement.class, Main::movement)
        .setExpandAtFiles(false);
  }

  /** Picocli reflects on each command that it is given, so it gets only the one that will run. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0
          && command != CompletionCommand.class
          && command.getSimpleName().toLowerCase(Locale.ROOT).equals(args[0] + "command")) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  /** The complaint is that of {@code fromId}, which lists the ids there are. */
  private static Movement movement(String id) {
    try {
      return Movement.fromId(normalized(id));
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** An id of an engine or a rule, which may be typed in any letter case. */
  static String normalized(String id) {
    return id.strip().toLowerCase(Locale.ROOT);
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"navbake " + (version == null ? "(not packaged)" : version)};
    }
  }
}
