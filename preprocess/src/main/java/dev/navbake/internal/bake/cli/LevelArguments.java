package dev.navbake.internal.bake.cli;

import dev.navbake.bake.Baker;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.option.Amount;
import dev.navbake.internal.bake.level.rule.Rule;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how a level file is read, for any command that takes one. */
final class LevelArguments {
  private static final String CELL = "\\s*(-?[0-9]{1,9})\\s*,\\s*(-?[0-9]{1,9})\\s*";
  private static final Pattern LINK = Pattern.compile(CELL + ":" + CELL + "(?::(.*))?");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--blocked",
      paramLabel = "RULE",
      description =
          "Block these cells; may be repeated. 'navbake inspect LEVEL' lists the rules that fit:"
              + " layer:NAME[=V,V], tile:V,V, property:NAME[=VALUE], object:NAME, class:NAME,"
              + " shapes[:RULE], color:RRGGBB.")
  private List<String> blocked = new ArrayList<>();

  @Option(
      names = "--walkable",
      paramLabel = "RULE",
      description = "Block all cells but these; may be repeated.")
  private List<String> walkable = new ArrayList<>();

  @Option(
      names = "--except",
      paramLabel = "RULE",
      description = "Leave these cells out of the other rules, as a bridge over water.")
  private List<String> except = new ArrayList<>();

  @Option(
      names = "--door",
      paramLabel = "RULE",
      description = "These objects, or groups of cells, are doors. They are baked open.")
  private List<String> doors = new ArrayList<>();

  @Option(
      names = "--cost",
      paramLabel = "N:RULE",
      description = "These cells cost N to enter, from 0.01 to 1000. A later option wins.")
  private List<String> costs = new ArrayList<>();

  @Option(
      names = "--cost-property",
      paramLabel = "NAME",
      description = "A tile or object with this property costs its value.")
  private List<String> costProperties = new ArrayList<>();

  @Option(
      names = "--diagonal-cost",
      paramLabel = "D",
      description = "The length of a diagonal step, from 1 to 2. Default: the root of 2.")
  private String diagonalCost;

  @Option(
      names = "--wall",
      paramLabel = "SIDE:RULE",
      description =
          "Put a thin wall on that side of these cells: left, right, top or bottom."
              + " With lines for SIDE, put walls along the lines of these objects.")
  private List<String> walls = new ArrayList<>();

  @Option(
      names = "--no-entry",
      paramLabel = "SIDE:RULE",
      description = "These cells can be left across that side, but not entered.")
  private List<String> noEntries = new ArrayList<>();

  @Option(
      names = "--link",
      paramLabel = "X,Y:X,Y[:COST]",
      description = "A one-way step between two cells, such as stairs. Default cost: 1.")
  private List<String> links = new ArrayList<>();

  @Option(
      names = "--links",
      paramLabel = "FIELD",
      description = "Link each object to the one that its FIELD refers to.")
  private List<String> linkFields = new ArrayList<>();

  @Mixin private GridArguments grid;

  @Option(names = "--flip-y", description = "Make (0, 0) the bottom left cell, as libGDX has it.")
  private boolean flipY;

  /** A baker that reads levels as these options say. */
  Baker newBaker() {
    try {
      Baker baker =
          new Baker()
              .blocked(blocked.toArray(new String[0]))
              .walkable(walkable.toArray(new String[0]))
              .cellSize(grid.cellSize())
              .world(grid.world())
              .level(grid.level())
              .flipY(flipY);
      except.forEach(baker::except);
      doors.forEach(baker::door);
      addCosts(baker);
      addSides(baker);
      links.forEach(link -> addLink(baker, link));
      linkFields.forEach(baker::links);
      return baker;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** A later cost wins, so the two options are taken in the order in which they were typed. */
  private void addCosts(Baker baker) {
    Iterator<String> cost = costs.iterator();
    Iterator<String> property = costProperties.iterator();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      if (option.longestName().equals("--cost")) {
        String[] parts = split("--cost", cost.next(), "N:RULE, such as 3:layer:Swamp");
        baker.cost(Amount.CELL_COST.parse(parts[0], "the rule " + Text.quote(parts[1])), parts[1]);
      } else if (option.longestName().equals("--cost-property")) {
        baker.costProperty(property.next());
      }
    }
    if (diagonalCost != null) {
      baker.diagonalCost(Amount.DIAGONAL.parse(diagonalCost, "--diagonal-cost"));
    }
  }

  private void addSides(Baker baker) {
    for (String wall : walls) {
      String[] parts = split("--wall", wall, "SIDE:RULE, such as left:layer:Fences");
      baker.wall(parts[0], parts[1]);
    }
    for (String noEntry : noEntries) {
      String[] parts = split("--no-entry", noEntry, "SIDE:RULE, such as bottom:layer:Ledges");
      baker.noEntry(parts[0], parts[1]);
    }
  }

  private static void addLink(Baker baker, String text) {
    Matcher link = LINK.matcher(text);
    if (!link.matches()) {
      throw malformed("--link", text, "X,Y:X,Y or X,Y:X,Y:COST, such as 2,3:40,7");
    }
    baker.link(
        Integer.parseInt(link.group(1)),
        Integer.parseInt(link.group(2)),
        Integer.parseInt(link.group(3)),
        Integer.parseInt(link.group(4)),
        link.group(5) == null
            ? 1
            : Amount.LINK_COST.parse(link.group(5), "the link " + Text.quote(text)));
  }

  private static String[] split(String option, String text, String form) {
    String[] parts = text.split(":", 2);
    // A rule alone has a colon too, but what follows it is no rule.
    boolean endsInRule =
        parts.length == 2 && (parts[1].contains(":") || parts[1].matches("(?i)\\s*shapes\\s*"));
    if (!endsInRule || isRule(text)) {
      throw malformed(option, text, form);
    }
    return parts;
  }

  /** No cost or side begins a rule, so a text that is one has its parts the wrong way round. */
  private static boolean isRule(String text) {
    try {
      Rule.parse(text);
      return true;
    } catch (InputException noRule) {
      return false;
    }
  }

  private static IllegalArgumentException malformed(String option, String text, String form) {
    return new IllegalArgumentException(option + " takes " + form + ", not " + Text.quote(text));
  }
}
