package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.scenario.Columns;
import dev.navbake.internal.bake.level.scenario.Replay;
import dev.navbake.internal.bake.level.scenario.ReplayReader;
import dev.navbake.internal.bake.level.scenario.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads Moving AI scenario files. */
public final class Scenarios {
  private static final Pattern DYNAMIC = Pattern.compile("(?i)\\s*version[\\s\\xA0]+2(\\.0+)?");
  private static final int COLUMNS_WITH_SIZE = 9;
  private static final int COLUMNS_WITHOUT_SIZE = 7;

  private final Lines lines;
  private final Columns columns;
  private boolean versioned;

  private Scenarios(Lines lines) {
    this.lines = lines;
    columns = new Columns(lines);
  }

  /** The file's queries, of which there is at least one. */
  public static List<Scenario> read(Path file) throws IOException {
    return InputFiles.read(file, in -> read(file.toString(), in));
  }

  /** Reads from a stream, which is left open. Messages call it {@code name}. */
  public static List<Scenario> read(String name, InputStream in) throws IOException {
    return new Scenarios(new Lines(name, in)).readAll();
  }

  /** Reads a dynamic scenario with its patches. Any other file gives nothing. */
  public static Optional<Replay> readReplay(Path file) throws IOException {
    return InputFiles.read(
        file,
        in -> {
          Lines lines = new Lines(file.toString(), in);
          String first = lines.next();
          return first != null && DYNAMIC.matcher(first).matches()
              ? Optional.of(ReplayReader.read(file, lines))
              : Optional.empty();
        });
  }

  private List<Scenario> readAll() throws IOException {
    List<Scenario> queries = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String[] words = Columns.split(line);
      if (words[0].equalsIgnoreCase("version")) {
        readVersion(line, words);
      } else {
        queries.add(query(words));
      }
    }
    if (queries.isEmpty()) {
      throw lines.error("the file has no queries; add a line for each");
    }
    return queries.stream().map(columns::withTolerance).toList();
  }

  private void readVersion(String line, String[] words) throws InputException {
    if (words.length != 2 || !words[1].matches("1(\\.0+)?")) {
      throw lines.error(
          "found "
              + Text.quote(line)
              + ", but only 'version 1' is read, and 'version 2' as a first line");
    }
    versioned = true;
  }

  /** Counts columns from the end, because the map's path may hold spaces. */
  private Scenario query(String[] words) throws InputException {
    int count = words.length;
    if (count < (versioned ? COLUMNS_WITH_SIZE : COLUMNS_WITHOUT_SIZE)) {
      throw lines.error(
          "found "
              + count
              + (count == 1 ? " column" : " columns")
              + "; a query is bucket, map, "
              + (versioned ? "width, height, " : "")
              + "start x, start y, goal x, goal y and length, parted by tabs or spaces"
              + (versioned ? "" : "; check that this is a Moving AI .scen file"));
    }
    columns.whole("bucket", words[0]);
    boolean sized =
        versioned
            || (count >= COLUMNS_WITH_SIZE
                && Columns.isWhole(words[count - 7])
                && Columns.isWhole(words[count - 6]));
    return columns.query(
        sized ? columns.whole("width", words[count - 7]) : 0,
        sized ? columns.whole("height", words[count - 6]) : 0,
        words);
  }
}
