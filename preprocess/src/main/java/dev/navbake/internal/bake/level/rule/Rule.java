package dev.navbake.internal.bake.level.rule;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A parsed rule, which tells the things that it takes whatever they are wanted for.
 *
 * @param text the rule as the user wrote it
 * @param name the layer, property, object or class; empty for other kinds
 * @param values tile values, one property value or one colour; empty if the rule takes any
 * @param filter which shapes a rule for shapes takes; null for all, and for other kinds
 */
public record Rule(String text, Kind kind, String name, Set<String> values, Rule filter) {
  /** The word before the colon. No word gives the last two. */
  public enum Kind {
    LAYER,
    TILE,
    PROPERTY,
    OBJECT,
    CLASS,
    SHAPES,
    COLOR,
    /** All that has a property, even one that is false or 0. */
    HAVING,
    /** Every object, since a link may lead to any. It names the field that refers. */
    LINK_ENDS
  }

  private Rule(String text, Kind kind, String name, Set<String> values) {
    this(text, kind, name, values, null);
  }

  public static Rule parse(String text) throws InputException {
    return parse(text, text, true);
  }

  public static Rule having(String property) {
    return new Rule("--cost-property " + property, Kind.HAVING, property, Set.of());
  }

  public static Rule linkEnds(String field) {
    return new Rule("--links " + field, Kind.LINK_ENDS, field, Set.of());
  }

  /** As a message names it. */
  public String describe() {
    boolean isOption = kind == Kind.HAVING || kind == Kind.LINK_ENDS;
    return (isOption ? "the option " : "the rule ") + Text.quote(text);
  }

  public boolean accepts(Thing thing) throws InputException {
    return switch (kind) {
      case LAYER -> thing.isOn(name) && (values.isEmpty() || takes(thing.number()));
      case TILE -> takes(thing.number());
      case PROPERTY, HAVING -> accepts(thing.properties());
      case OBJECT -> isCalled(thing) || (thing.isShape() && isCalled(thing.owner()));
      case CLASS -> thing.classes().contains(name);
      case SHAPES -> thing.isShape() && (filter == null || filter.accepts(thing));
      case LINK_ENDS -> thing.isObject();
      case COLOR -> false;
    };
  }

  /** Whether this rule for a property takes something with these. */
  public boolean accepts(Map<String, Value> properties) {
    Value value = properties.get(name);
    return value != null
        && (kind != Kind.PROPERTY || (values.isEmpty() ? value.isSet() : value.matches(values)));
  }

  /** Whether the rule lists a tile number. */
  public boolean takes(int number) {
    return number != Thing.NO_NUMBER && values.contains(Integer.toString(number));
  }

  /** Whether it is another spelling of this rule. */
  public boolean isSameAs(Rule other) {
    return kind == other.kind
        && name.equals(other.name)
        && values.equals(other.values)
        && (filter == null
            ? other.filter == null
            : other.filter != null && filter.isSameAs(other.filter));
  }

  /** The rules that would take something with these properties. */
  public static List<String> forProperties(Map<String, Value> properties) {
    List<String> rules = new ArrayList<>();
    properties.forEach(
        (name, value) -> {
          if (value.isSet()) {
            rules.add("property:" + name);
            value.items().stream()
                .filter(item -> !value.isReference() && item.matches("[^\\p{Cntrl}]{1,40}"))
                .map(Value::plain)
                .filter(item -> !item.equals("true"))
                .forEach(item -> rules.add("property:" + name + "=" + item));
          }
        });
    return rules;
  }

  private boolean isCalled(Thing thing) throws InputException {
    return (thing.isObject() || thing.isShape())
        && (thing.name().equals(name) || thing.classes().contains(name));
  }

  /** Parses {@code part}, which is all of {@code text} or the filter in it. */
  private static Rule parse(String text, String part, boolean isWhole) throws InputException {
    int colon = part.indexOf(':');
    String word = (colon < 0 ? part : part.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
    String rest = colon < 0 ? "" : part.substring(colon + 1);
    if (word.equals("shapes") && isWhole) {
      return new Rule(
          text, Kind.SHAPES, "", Set.of(), rest.isBlank() ? null : parse(text, rest, false));
    } else if (rest.isBlank()) {
      throw malformed(text);
    }
    return switch (word) {
      case "layer" -> layer(text, rest);
      case "tile" -> new Rule(text, Kind.TILE, "", list(text, rest));
      case "property" -> property(text, rest);
      case "object" -> new Rule(text, Kind.OBJECT, rest, Set.of());
      case "class" -> new Rule(text, Kind.CLASS, rest, Set.of());
      case "color", "colour" -> color(text, rest.strip());
      default -> throw malformed(text);
    };
  }

  /** A layer's name may hold '=', so only numbers after the last one are values. */
  private static Rule layer(String text, String rest) throws InputException {
    int equals = rest.lastIndexOf('=');
    String values = rest.substring(equals + 1);
    return equals >= 0 && values.matches("[0-9, ]+")
        ? new Rule(text, Kind.LAYER, rest.substring(0, equals), list(text, values))
        : new Rule(text, Kind.LAYER, rest, Set.of());
  }

  private static Rule property(String text, String rest) {
    String[] parts = rest.split("=", 2);
    return new Rule(
        text,
        Kind.PROPERTY,
        parts[0],
        parts.length == 1 ? Set.of() : Set.of(Value.plain(parts[1])));
  }

  private static Rule color(String text, String rest) throws InputException {
    if (!rest.matches("#?[0-9a-fA-F]{6}")) {
      throw malformed(text);
    }
    return new Rule(text, Kind.COLOR, "", Set.of(rest.replace("#", "").toLowerCase(Locale.ROOT)));
  }

  private static Set<String> list(String text, String list) throws InputException {
    Set<String> values =
        Arrays.stream(list.split(",", -1))
            .filter(value -> !value.isBlank())
            .map(Value::canonical)
            .collect(Collectors.toUnmodifiableSet());
    if (values.isEmpty()) {
      throw malformed(text);
    }
    return values;
  }

  private static InputException malformed(String text) {
    return new InputException(
        Text.quote(text)
            + " is not a rule; write layer:NAME, layer:NAME=V,V, tile:V,V, property:NAME, property:NAME=VALUE, object:NAME, class:NAME, shapes, shapes:RULE or color:RRGGBB");
  }
}
