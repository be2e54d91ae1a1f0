package dev.navbake.internal.bake.level.rule;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A parsed {@code --blocked} or {@code --walkable} rule.
 *
 * @param text the rule as the user wrote it
 * @param name the layer, property or object; empty for other kinds
 * @param values tile values, one property value or one colour; empty if the rule takes any
 */
public record Rule(String text, Kind kind, String name, Set<String> values) {
  /** The word before the colon. */
  public enum Kind {
    LAYER,
    TILE,
    PROPERTY,
    OBJECT,
    SHAPES,
    COLOR
  }

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\p{Nd}{1,30}(\\.\\p{Nd}{0,30})?([eE][-+]?[0-9]{1,2})?");

  public static Rule parse(String text) throws InputException {
    int colon = text.indexOf(':');
    String word = (colon < 0 ? text : text.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
    String rest = colon < 0 ? "" : text.substring(colon + 1);
    if (rest.isBlank() != word.equals("shapes")) {
      throw malformed(text);
    }
    return switch (word) {
      case "layer" -> layer(text, rest);
      case "tile" -> new Rule(text, Kind.TILE, "", list(text, rest));
      case "property" -> property(text, rest);
      case "object" -> new Rule(text, Kind.OBJECT, rest, Set.of());
      case "shapes" -> new Rule(text, Kind.SHAPES, "", Set.of());
      case "color", "colour" -> color(text, rest.strip());
      default -> throw malformed(text);
    };
  }

  /** The rule for all that has a property. */
  public static Rule having(String property) {
    return new Rule("property:" + property, Kind.PROPERTY, property, Set.of());
  }

  /** Gives every spelling of a number one form, so that 1, 01 and 1.0 are the same value. */
  public static String canonical(String value) {
    String bare = value.strip();
    return NUMBER.matcher(bare).matches()
        ? new BigDecimal(bare).stripTrailingZeros().toPlainString()
        : bare;
  }

  /** Which tile numbers the rule takes. */
  public IntPredicate numbers() {
    int[] sorted =
        values.stream()
            .filter(value -> value.matches("-?[0-9]{1,9}"))
            .mapToInt(Integer::parseInt)
            .sorted()
            .toArray();
    return number -> values.isEmpty() || Arrays.binarySearch(sorted, number) >= 0;
  }

  /** Whether this property rule takes something with these properties. */
  public boolean accepts(Map<String, String> properties) {
    String value = properties.get(name);
    if (value == null) {
      return false;
    }
    return values.isEmpty() ? !isFalse(value) : values.contains(propertyValue(value));
  }

  /** The rules that would take something with these properties. */
  public static List<String> forProperties(Map<String, String> properties) {
    List<String> rules = new ArrayList<>();
    properties.forEach(
        (name, value) -> {
          if (!isFalse(value)) {
            rules.add("property:" + name);
            if (!propertyValue(value).equals("true") && value.matches("[^\\p{Cntrl}]{1,40}")) {
              rules.add("property:" + name + "=" + propertyValue(value));
            }
          }
        });
    return rules;
  }

  private static boolean isFalse(String value) {
    String plain = propertyValue(value);
    return plain.equals("false") || plain.equals("0");
  }

  private static String propertyValue(String value) {
    String plain = canonical(value);
    return plain.equalsIgnoreCase("true") || plain.equalsIgnoreCase("false")
        ? plain.toLowerCase(Locale.ROOT)
        : plain;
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
        parts.length == 1 ? Set.of() : Set.of(propertyValue(parts[1])));
  }

  private static Rule color(String text, String rest) throws InputException {
    if (!rest.matches("#?[0-9a-fA-F]{6}")) {
      throw malformed(text);
    }
    return new Rule(text, Kind.COLOR, "", Set.of(rest.replace("#", "")));
  }

  private static Set<String> list(String text, String list) throws InputException {
    Set<String> values =
        Arrays.stream(list.split(",", -1))
            .filter(value -> !value.isBlank())
            .map(Rule::canonical)
            .collect(Collectors.toUnmodifiableSet());
    if (values.isEmpty()) {
      throw malformed(text);
    }
    return values;
  }

  private static InputException malformed(String text) {
    return new InputException(
        Text.quote(text)
            + " is not a rule; write layer:NAME, layer:NAME=V,V, tile:V,V, property:NAME, property:NAME=VALUE, object:NAME, shapes or color:RRGGBB");
  }
}
