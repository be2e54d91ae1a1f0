package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.level.option.CostRule;
import dev.navbake.internal.bake.level.option.SideRule;
import dev.navbake.internal.bake.level.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * How a level file becomes a layout.
 *
 * @param blocked rules whose cells are blocked
 * @param walkable rules whose cells are the only walkable ones, less any that are blocked
 * @param except rules whose cells the other rules pass over
 * @param doors rules whose objects, or groups of cells, are doors
 * @param costs of which a later one wins
 * @param diagonal as {@link Surface#diagonal}
 * @param links between cells as queries name them
 * @param linkFields the fields by which an object refers to the one that it leads to
 * @param cellSize in the level's pixels, or 0 for its tiles
 * @param world whether the levels of a world make one grid
 * @param level the one LDtk level to read, or null for all
 * @param flipY whether cell (0, 0) is the bottom left instead of the top left
 */
public record LevelOptions(
    List<String> blocked,
    List<String> walkable,
    List<String> except,
    List<String> doors,
    List<CostRule> costs,
    int diagonal,
    List<SideRule> sides,
    List<Link> links,
    List<String> linkFields,
    double cellSize,
    boolean world,
    String level,
    boolean flipY) {
  public static final LevelOptions NONE = new LevelOptions(List.of(), List.of(), null, false);

  public LevelOptions {
    blocked = List.copyOf(blocked);
    walkable = List.copyOf(walkable);
    except = List.copyOf(except);
    doors = List.copyOf(doors);
    costs = List.copyOf(costs);
    sides = List.copyOf(sides);
    links = List.copyOf(links);
    linkFields = List.copyOf(linkFields);
  }

  /** For a level that has nothing but walls. */
  public LevelOptions(List<String> blocked, List<String> walkable, String level, boolean flipY) {
    this(blocked, walkable, 0, false, level, flipY);
  }

  private LevelOptions(
      List<String> blocked,
      List<String> walkable,
      double cellSize,
      boolean world,
      String level,
      boolean flipY) {
    this(
        blocked,
        walkable,
        List.of(),
        List.of(),
        List.of(),
        Surface.ROOT_OF_TWO,
        List.of(),
        List.of(),
        List.of(),
        cellSize,
        world,
        level,
        flipY);
  }

  /** Refuses a rule that no file could make sense of. */
  public void checkRules() throws InputException {
    rules();
  }

  /** Every rule, whatever it serves. */
  List<Rule> rules() throws InputException {
    List<Rule> rules = new ArrayList<>();
    for (List<String> texts :
        List.of(blocked, walkable, except, doors, sides.stream().map(SideRule::rule).toList())) {
      for (String text : texts) {
        rules.add(Rule.parse(text));
      }
    }
    for (CostRule cost : costs) {
      rules.add(cost.parse());
    }
    linkFields.forEach(field -> rules.add(Rule.linkEnds(field)));
    return rules;
  }

  /** Whether rules give something but blocked cells, of which a level without any may be made. */
  boolean hasOtherRules() {
    return !(costs.isEmpty() && sides.isEmpty() && doors.isEmpty() && linkFields.isEmpty());
  }

  /** Whether a rule could apply to a grid of text. */
  boolean namesTiles() throws InputException {
    return rules().stream().anyMatch(rule -> rule.kind() == Rule.Kind.TILE);
  }

  /** For looking at a file's grids, before there are rules. */
  public static LevelOptions ofGrids(double cellSize, boolean world, String level) {
    return new LevelOptions(List.of(), List.of(), cellSize, world, level, false);
  }

  /** The options as texts that are the same in every run. */
  public List<String> describe() {
    List<String> texts = new ArrayList<>();
    blocked.forEach(rule -> texts.add("blocked " + rule));
    walkable.forEach(rule -> texts.add("walkable " + rule));
    except.forEach(rule -> texts.add("except " + rule));
    doors.forEach(rule -> texts.add("door " + rule));
    costs.forEach(cost -> texts.add("cost " + cost.hundredths() + " " + cost.rule()));
    for (SideRule side : sides) {
      texts.add((side.isWall() ? "wall " : "no entry ") + side.side() + " " + side.rule());
    }
    links.forEach(link -> texts.add("link " + Links.ends(link) + " " + link.cost()));
    linkFields.forEach(field -> texts.add("links " + field));
    texts.add("diagonal " + diagonal);
    texts.add("cell " + Double.toHexString(cellSize));
    texts.add("world " + world);
    texts.add(level == null ? "all levels" : "level " + level);
    texts.add("flip " + flipY);
    return texts;
  }
}
