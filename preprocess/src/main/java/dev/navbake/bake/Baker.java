package dev.navbake.bake;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.bake.batch.Batch;
import dev.navbake.internal.bake.batch.Outcome;
import dev.navbake.internal.bake.batch.Settings;
import dev.navbake.internal.bake.batch.SingleBake;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.LevelOptions;
import dev.navbake.internal.bake.level.option.Amount;
import dev.navbake.internal.bake.level.option.CostRule;
import dev.navbake.internal.bake.level.option.SideRule;
import dev.navbake.internal.bake.section.plan.BuildOptions;
import dev.navbake.internal.grid.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * <p>Each option's method returns this baker. It replaces that option, unless it says that it adds
 * to it. Once its options are set, a baker can be used again, by any number of threads. The same
 * level and options give the same bytes on any machine. An output file is replaced in one step, so
 * it is never left half written. The message of every {@link IOException} names the file, the place
 * and the remedy.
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
  private final List<String> except = new ArrayList<>();
  private final List<String> doors = new ArrayList<>();
  private final List<CostRule> costs = new ArrayList<>();
  private int diagonal = Surface.ROOT_OF_TWO;
  private final List<SideRule> sides = new ArrayList<>();
  private final List<Surface.Link> links = new ArrayList<>();
  private final List<String> linkFields = new ArrayList<>();
  private double cellSize;
  private boolean world;
  private String level;
  private boolean flipY;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean checkOnly;
  private boolean prune;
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

  /** Adds a rule whose cells the other rules pass over, such as a bridge over solid water. */
  public Baker except(String rule) {
    except.add(Objects.requireNonNull(rule, "rule"));
    return this;
  }

  /** Adds a rule whose objects, or connected groups of cells, are doors. They are baked open. */
  public Baker door(String rule) {
    doors.add(Objects.requireNonNull(rule, "rule"));
    return this;
  }

  /**
   * Adds a cost for entering the rule's cells. It wins over costs that were added before.
   *
   * @throws IllegalArgumentException unless it is from 0.01 to 1,000, with at most two decimals
   */
  public Baker cost(double cost, String rule) {
    costs.add(CostRule.of(cost, rule));
    return this;
  }

  /** Adds the costs that tiles and objects have in a property, as {@link #cost} does. */
  public Baker costProperty(String name) {
    costs.add(CostRule.ofProperty(name));
    return this;
  }

  /**
   * Sets the length of a diagonal step. The default is {@code Math.sqrt(2)}.
   *
   * @throws IllegalArgumentException unless it is that, or from 1 to 2 with at most four decimals
   */
  public Baker diagonalCost(double length) {
    boolean isDefault = length == Math.sqrt(2);
    diagonal = isDefault ? Surface.ROOT_OF_TWO : Amount.DIAGONAL.parts(length, "the diagonal cost");
    return this;
  }

  /**
   * Adds thin walls on one side of the rule's cells, as the editor shows them: {@code left}, {@code
   * right}, {@code top} or {@code bottom}. With {@code lines}, they follow its objects' lines.
   *
   * @throws IllegalArgumentException for any other side
   */
  public Baker wall(String side, String rule) {
    sides.add(SideRule.of(side, Objects.requireNonNull(rule, "rule"), true));
    return this;
  }

  /**
   * Adds a side across which the rule's cells can be left but not entered.
   *
   * @throws IllegalArgumentException unless it is left, right, top or bottom
   */
  public Baker noEntry(String side, String rule) {
    sides.add(SideRule.of(side, Objects.requireNonNull(rule, "rule"), false));
    return this;
  }

  /** Adds a link that costs 1; see {@link #link(int, int, int, int, double)}. */
  public Baker link(int fromX, int fromY, int toX, int toY) {
    return link(fromX, fromY, toX, toY, 1);
  }

  /**
   * Adds a one-way step between two different walkable cells, named as queries name them.
   *
   * @throws IllegalArgumentException unless it costs 0.01 to 1,000,000, with at most two decimals
   */
  public Baker link(int fromX, int fromY, int toX, int toY, double cost) {
    String name = "the link " + fromX + "," + fromY + ":" + toX + "," + toY;
    links.add(new Surface.Link(fromX, fromY, toX, toY, Amount.LINK_COST.parts(cost, name)));
    return this;
  }

  /** Adds a link from each object of Tiled or LDtk to the one that this field of it refers to. */
  public Baker links(String field) {
    linkFields.add(Objects.requireNonNull(field, "field"));
    return this;
  }

  /**
   * Sets how many of the level's pixels a cell is wide. With 0, the default, a cell is a tile.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public Baker cellSize(double pixels) {
    require(pixels >= 0 && Double.isFinite(pixels), "the cell size must be 0 or more", pixels);
    cellSize = pixels;
    return this;
  }

  /** Makes one grid of the maps of a Tiled world, or of the levels of each LDtk world. */
  public Baker world(boolean join) {
    world = join;
    return this;
  }

  /** Picks one level, or world, of an LDtk project. With null, the default, all are baked. */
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

  /** Makes a bake into a folder delete what earlier ones made of levels that are now gone. */
  public Baker prune(boolean prune) {
    this.prune = prune;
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
        new LevelOptions(
            blocked,
            walkable,
            except,
            doors,
            costs,
            diagonal,
            sides,
            links,
            linkFields,
            cellSize,
            world,
            level,
            flipY),
        new BuildOptions(engines, movement, agentSize, maxBytes),
        threads,
        checkOnly,
        prune,
        listener == null ? Progress.NONE : new ListenerProgress(listener));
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

  private static void require(boolean holds, String rule, Number found) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + found);
    }
  }
}
