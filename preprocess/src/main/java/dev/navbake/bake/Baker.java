package dev.navbake.bake;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.bake.batch.Batch;
import dev.navbake.internal.bake.batch.Outcome;
import dev.navbake.internal.bake.batch.Settings;
import dev.navbake.internal.bake.batch.SingleBake;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.level.LevelOptions;
import dev.navbake.internal.bake.section.plan.BuildOptions;
import dev.navbake.internal.grid.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Bakes levels into nav files, as {@code navbake bake} does. It prints nothing.
 *
 * <pre>{@code
 * new Baker().blocked("layer:Walls").bakeAll(List.of(Path.of("levels")), Path.of("nav"));
 *
 * ByteBuffer bytes = new Baker().toBuffer(width, height, (x, y) -> !walls[y][x]);
 * NavMap map = NavMap.wrap(bytes);
 * }</pre>
 *
 * <p>Each option's method replaces that option and returns this baker. Once its options are set, a
 * baker can be used again, by any number of threads. The same level and options give the same bytes
 * on any machine. An output file is replaced in one step, so it is never left half written. The
 * message of every {@link IOException} names the file, the place and the remedy.
 */
public final class Baker {
  /** A level that is in no file. */
  @FunctionalInterface
  public interface Walkability {
    /** Returns whether a cell is open. It is asked once for each, on the thread that bakes. */
    boolean isWalkable(int x, int y);
  }

  /**
   * Hears how a bake is going. Calls come from any thread, but one bake makes no two at once. An
   * unchecked exception from a listener ends the bake and reaches its caller.
   */
  @FunctionalInterface
  public interface Listener {
    /** A stage has done so many of its steps. Stages are named for people, and may change. */
    void progress(String stage, long done, long total);

    /** Something is suspect in a level, or the bake will be long. By default this does nothing. */
    default void warning(String message) {}
  }

  /** Each thread has arrays as large as the map, and more threads than this gain nothing. */
  private static final int MOST_THREADS_PER_CORE = 4;

  private Set<Engine> engines = Set.of();
  private Movement movement = Movement.NO_CORNER_CUTTING;
  private int agentSize = 1;
  private long maxBytes;
  private List<String> blocked = List.of();
  private List<String> walkable = List.of();
  private String level;
  private boolean flipY;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean checkOnly;
  private Listener listener;

  /** Makes a baker with the defaults of the command line. */
  public Baker() {}

  /** Names the engines to bake. With none, the default, it is the fastest that fits the budget. */
  public Baker engines(Engine... engines) {
    this.engines = EnumSet.noneOf(Engine.class);
    this.engines.addAll(List.of(engines));
    return this;
  }

  /** Sets the movement rule. The default is {@link Movement#NO_CORNER_CUTTING}. */
  public Baker movement(Movement movement) {
    this.movement = Objects.requireNonNull(movement, "movement");
    return this;
  }

  /**
   * Bakes for a unit of N x N cells, which stands at its top left one. The default is 1.
   *
   * @throws IllegalArgumentException unless it is from 1 to 255
   */
  public Baker agentSize(int cells) {
    require(cells >= 1 && cells <= Limits.MAX_AGENT_SIZE, "the agent size must be 1 to 255", cells);
    agentSize = cells;
    return this;
  }

  /**
   * Sets the size that no file may pass. With 0, the default, named engines have no limit, and a
   * chosen one has a budget in proportion to the map's area.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Baker maxBytes(long bytes) {
    require(bytes >= 0, "the size budget must not be negative", bytes);
    maxBytes = bytes;
    return this;
  }

  /** Sets the rules, such as {@code layer:Walls}, whose cells are blocked. */
  public Baker blocked(String... rules) {
    blocked = List.of(rules);
    return this;
  }

  /** Sets the rules whose cells are the only walkable ones, less any that are blocked. */
  public Baker walkable(String... rules) {
    walkable = List.of(rules);
    return this;
  }

  /** Picks one level of an LDtk project. With null, the default, all are baked. */
  public Baker level(String name) {
    level = name;
    return this;
  }

  /** Reverses the rows, so that cell (0, 0) is the bottom left of what the editor shows. */
  public Baker flipY(boolean flip) {
    flipY = flip;
    return this;
  }

  /**
   * Sets how many threads bake. The default is one for each core, and over four for each are not
   * started.
   *
   * @throws IllegalArgumentException if it is under 1
   */
  public Baker threads(int count) {
    require(count >= 1, "the count of threads must be at least 1", count);
    threads = Math.min(count, MOST_THREADS_PER_CORE * Runtime.getRuntime().availableProcessors());
    return this;
  }

  /**
   * Makes the methods that return results write nothing, and report each output as {@link
   * BakeResult.Status#UP_TO_DATE} or {@link BakeResult.Status#STALE}.
   */
  public Baker checkOnly(boolean check) {
    checkOnly = check;
    return this;
  }

  /** Sets who hears of progress and warnings. With null, the default, nobody does. */
  public Baker listener(Listener listener) {
    this.listener = listener;
    return this;
  }

  /**
   * Bakes a level file into a new heap buffer, for {@link dev.navbake.NavMap#wrap}.
   *
   * @throws IOException if the level is bad, does not fit the budget, or is one of several
   */
  public ByteBuffer toBuffer(Path levelFile) throws IOException {
    return SingleBake.toBuffer(levelFile, settings());
  }

  /**
   * Bakes a generated level into a new heap buffer, for {@link dev.navbake.NavMap#wrap}.
   *
   * @throws IOException if the level passes the limits of size, or does not fit the budget
   */
  public ByteBuffer toBuffer(int width, int height, Walkability cells) throws IOException {
    return SingleBake.toBuffer(width, height, cells::isWalkable, settings());
  }

  /**
   * Bakes a generated level to a file, making any missing folder.
   *
   * @throws IOException as {@link #toBuffer(int, int, Walkability)}, or if the output cannot be
   *     written or would replace a file that is no nav file
   * @throws IllegalStateException if {@link #checkOnly} is set
   */
  public void bake(int width, int height, Walkability cells, Path output) throws IOException {
    if (checkOnly) {
      throw new IllegalStateException("only level files can be checked; compare with toBuffer");
    }
    SingleBake.toFile(width, height, cells::isWalkable, output, settings());
  }

  /**
   * Bakes a level file to a file, making any missing folder.
   *
   * @throws BakeException if the level is bad, does not fit the budget, or is one of several
   * @throws IOException if a rule is malformed, or the output would replace an input, or any file
   *     that is no nav file
   */
  public BakeResult bake(Path levelFile, Path output) throws IOException {
    return results(List.of(Batch.toFile(levelFile, output, settings()))).get(0);
  }

  /**
   * Bakes level files, and all levels below folders, into a folder. The tree is kept: {@code
   * caves/a.tmx} becomes {@code caves/a.nav}, and each of several levels of {@code b.ldtk} becomes
   * {@code b/NAME.nav}. A hidden manifest in the folder lets later bakes skip what has not changed.
   *
   * @return a result for each level, in the order of the inputs
   * @throws BakeException after the other levels are baked, if any failed
   * @throws IOException before any is baked, if a rule is malformed, or outputs would replace
   *     inputs or each other
   */
  public List<BakeResult> bakeAll(List<Path> inputs, Path folder) throws IOException {
    return results(Batch.toFolder(inputs, Objects.requireNonNull(folder, "folder"), settings()));
  }

  /**
   * Like {@link #bakeAll(List, Path)}, but puts each output beside its level file. It keeps no
   * manifest, and so skips nothing.
   *
   * @throws IOException as that method does
   */
  public List<BakeResult> bakeAll(List<Path> inputs) throws IOException {
    return results(Batch.toFolder(inputs, null, settings()));
  }

  private Settings settings() {
    return new Settings(
        new LevelOptions(blocked, walkable, level, flipY),
        new BuildOptions(engines, movement, agentSize, maxBytes),
        threads,
        checkOnly,
        listener == null ? Progress.NONE : oneAtATime(listener));
  }

  private static Progress oneAtATime(Listener listener) {
    return new Progress() {
      @Override
      public synchronized void advance(String stage, long done, long total) {
        listener.progress(stage, done, total);
      }

      @Override
      public synchronized void warn(String message) {
        listener.warning(message);
      }
    };
  }

  private static List<BakeResult> results(List<Outcome> outcomes) throws BakeException {
    List<BakeResult> results = outcomes.stream().map(BakeResult::new).toList();
    String errors =
        results.stream()
            .filter(result -> result.status() == BakeResult.Status.FAILED)
            .map(BakeResult::error)
            .collect(Collectors.joining("\n"));
    if (!errors.isEmpty()) {
      throw new BakeException(errors, results);
    }
    return results;
  }

  private static void require(boolean holds, String rule, long found) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + found);
    }
  }
}
