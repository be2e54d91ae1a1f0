package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads Moving AI scenario files. */
public final class Scenarios {
  private static final Pattern SPACE = Pattern.compile("[\\s\\xA0]+");
  private static final Pattern WHOLE = Pattern.compile("[0-9]{1,9}");
  private static final Pattern LENGTH =
      Pattern.compile("[0-9]{1,12}(\\.[0-9]{0,30})?([eE][-+]?[0-9]{1,2})?");
  private static final int COLUMNS_WITH_SIZE = 9;
  private static final int COLUMNS_WITHOUT_SIZE = 7;

  private final Lines lines;
  private final Rounding rounding = new Rounding();
  private boolean versioned;

  private Scenarios(Lines lines) {
    this.lines = lines;
  }

  /** The file's queries, of which there is at least one. */
  public static List<Scenario> read(Path file) throws IOException {
    return InputFiles.read(file, in -> read(file.toString(), in));
  }

  /** Reads from a stream, which is left open. Messages call it {@code name}. */
  public static List<Scenario> read(String name, InputStream in) throws IOException {
    return new Scenarios(new Lines(name, in)).readAll();
  }

  private List<Scenario> readAll() throws IOException {
    List<Scenario> queries = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String[] words = SPACE.split(line.strip(), -1);
      if (words[0].equalsIgnoreCase("version")) {
        readVersion(line, words);
      } else {
        queries.add(query(words));
      }
    }
    if (queries.isEmpty()) {
      throw lines.error("the file has no queries; add a line for each");
    }
    return queries.stream().map(this::withTolerance).toList();
  }

  private void readVersion(String line, String[] words) throws InputException {
    if (words.length != 2 || !words[1].matches("1(\\.0+)?")) {
      throw lines.error("found " + Text.quote(line) + ", but only 'version 1' is read");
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
    whole("bucket", words[0]);
    boolean sized =
        versioned
            || (count >= COLUMNS_WITH_SIZE
                && WHOLE.matcher(words[count - 7]).matches()
                && WHOLE.matcher(words[count - 6]).matches());
    return new Scenario(
        lines.number(),
        sized ? whole("width", words[count - 7]) : 0,
        sized ? whole("height", words[count - 6]) : 0,
        whole("start x", words[count - 5]),
        whole("start y", words[count - 4]),
        whole("goal x", words[count - 3]),
        whole("goal y", words[count - 2]),
        length(words[count - 1]),
        0);
  }

  private int whole(String column, String word) throws InputException {
    if (!WHOLE.matcher(word).matches()) {
      throw lines.error(
          "the "
              + column
              + " is "
              + Text.quote(word)
              + "; write a whole number from 0, of at most nine digits");
    }
    return Integer.parseInt(word);
  }

  private double length(String word) throws InputException {
    if (!LENGTH.matcher(word).matches()) {
      throw lines.error(
          "the length is "
              + Text.quote(word)
              + "; write a number such as 12.07, with a decimal point");
    }
    BigDecimal length = new BigDecimal(word);
    rounding.observe(length);
    return length.doubleValue();
  }

  private Scenario withTolerance(Scenario query) {
    return new Scenario(
        query.line(),
        query.width(),
        query.height(),
        query.startX(),
        query.startY(),
        query.goalX(),
        query.goalY(),
        query.length(),
        rounding.tolerance(query.length()));
  }
}
