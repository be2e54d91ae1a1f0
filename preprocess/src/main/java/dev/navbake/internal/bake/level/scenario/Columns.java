package dev.navbake.internal.bake.level.scenario;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads the words and numbers in the lines of a scenario or of its patches. */
public final class Columns {
  private static final Pattern SPACE = Pattern.compile("[\\s\\xA0]+");
  private static final Pattern WHOLE = Pattern.compile("[0-9]{1,9}");
  private static final Pattern LENGTH =
      Pattern.compile("[0-9]{1,12}(\\.[0-9]{0,30})?([eE][-+]?[0-9]{1,2})?");

  private final Lines lines;
  private final Rounding rounding = new Rounding();

  public Columns(Lines lines) {
    this.lines = lines;
  }

  public static String[] split(String line) {
    return SPACE.split(line.strip(), -1);
  }

  public static boolean isWhole(String word) {
    return WHOLE.matcher(word).matches();
  }

  public int whole(String column, String word) throws InputException {
    if (!isWhole(word)) {
      throw lines.error(
          "the "
              + column
              + " is "
              + Text.quote(word)
              + "; write a whole number from 0, of at most nine digits");
    }
    return Integer.parseInt(word);
  }

  /** Reads the last five columns of a line. The result lacks its {@link #withTolerance}. */
  public Scenario query(int width, int height, String[] words) throws InputException {
    int count = words.length;
    return new Scenario(
        lines.number(),
        width,
        height,
        whole("start x", words[count - 5]),
        whole("start y", words[count - 4]),
        whole("goal x", words[count - 3]),
        whole("goal y", words[count - 2]),
        length(words[count - 1]),
        0);
  }

  /** For when the whole file has been read, and so its rounding is known. */
  public Scenario withTolerance(Scenario query) {
    return new Scenario(
        query.line(),
        query.width(),
        query.height(),
        query.startX(),
        query.startY(),
        query.goalX(),
        query.goalY(),
        query.length(),
        rounding.tolerance(Math.max(0, query.length())));
  }

  /** Reads a line that must begin with a keyword, and returns the rest of it. */
  String after(String keyword) throws IOException {
    String line = lines.next();
    if (line == null) {
      throw lines.error("the file ends where a line '" + keyword + "' belongs; restore the rest");
    }
    String[] words = SPACE.split(line.strip(), 2);
    if (!words[0].equalsIgnoreCase(keyword)) {
      throw lines.error("found " + Text.quote(line) + " where a line '" + keyword + "' belongs");
    }
    return words.length == 2 ? words[1] : "";
  }

  int wholeAfter(String keyword) throws IOException {
    return whole(keyword, after(keyword));
  }

  private double length(String word) throws InputException {
    if (word.matches("-1(\\.0*)?")) {
      return Scenario.NO_PATH;
    }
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
}
