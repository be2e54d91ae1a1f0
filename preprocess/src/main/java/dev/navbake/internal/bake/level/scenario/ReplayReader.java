package dev.navbake.internal.bake.level.scenario;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Lines;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.scenario.Replay.Round;
import dev.navbake.internal.bake.level.scenario.Replay.Stamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a scenario of version 2, the format of the Grid-based Path Planning Competition. */
public final class ReplayReader {
  private static final int STAMP_COLUMNS = 5;
  private static final int QUERY_COLUMNS = 7;

  private final Lines lines;
  private final Columns columns;
  private final int height;
  private final int width;
  private final List<Grid> patches;
  private final List<Round> rounds = new ArrayList<>();

  private ReplayReader(Path file, Lines lines) throws IOException {
    this.lines = lines;
    columns = new Columns(lines);
    height = columns.wholeAfter("height");
    width = columns.wholeAfter("width");
    Grid.checkSize(lines.place(), width, height);
    String cost = columns.after("cost");
    if (!cost.matches("(?i)1\\s+octile")) {
      throw lines.error("the cost is " + Text.quote(cost) + ", but only 'cost 1 octile' is read");
    }
    Path patchFile = new References().follow(file, columns.after("patch"));
    patches = InputFiles.read(patchFile, in -> Patches.read(new Lines(patchFile.toString(), in)));
    columns.after("commands");
  }

  /** Reads what follows the line of the version. The result has at least one query. */
  public static Replay read(Path file, Lines lines) throws IOException {
    return new ReplayReader(file, lines).readCommands();
  }

  private Replay readCommands() throws IOException {
    Round round = newRound();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String[] words = Columns.split(line);
      if (words[0].equals("P") && words.length == STAMP_COLUMNS) {
        round = round.queries().isEmpty() ? round : newRound();
        round.stamps().add(stamp(words));
      } else if (words[0].equals("Q") && words.length == QUERY_COLUMNS) {
        round.queries().add(query(words));
      } else {
        throw lines.error(
            "found "
                + Text.quote(line)
                + ", but a command is 'P bucket patch x y' or 'Q bucket x y x y length'");
      }
    }
    if (rounds.get(0).queries().isEmpty()) {
      throw lines.error("the file has no queries; add a line for each");
    }
    rounds.forEach(each -> each.queries().replaceAll(columns::withTolerance));
    return new Replay(width, height, rounds);
  }

  private Round newRound() {
    Round round = new Round(new ArrayList<>(), new ArrayList<>());
    rounds.add(round);
    return round;
  }

  private Stamp stamp(String[] words) throws InputException {
    int id = columns.whole("patch", words[2]);
    if (id >= patches.size()) {
      throw lines.error(
          "there is no patch " + id + "; the file of patches has " + patches.size() + ", from 0");
    }
    Grid patch = patches.get(id);
    Stamp stamp = new Stamp(patch, columns.whole("x", words[3]), columns.whole("y", words[4]));
    requireOnMap("patch " + id, stamp.left() + patch.width(), stamp.top() + patch.height());
    return stamp;
  }

  private Scenario query(String[] words) throws InputException {
    Scenario query = columns.query(width, height, words);
    requireOnMap(
        "the query",
        Math.max(query.startX(), query.goalX()) + 1,
        Math.max(query.startY(), query.goalY()) + 1);
    return query;
  }

  private void requireOnMap(String what, int right, int bottom) throws InputException {
    if (right > width || bottom > height) {
      throw lines.error(what + " runs off the map of " + width + " x " + height + "; move it");
    }
  }
}
