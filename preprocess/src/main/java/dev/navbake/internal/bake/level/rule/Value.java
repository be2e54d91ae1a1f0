package dev.navbake.internal.bake.level.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The value of a property.
 *
 * @param text all of it
 * @param items the same alone, or the items of a list, or the names that an enum has chosen
 * @param isReference whether the items stand for objects or places
 */
public record Value(String text, List<String> items, boolean isReference) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\p{Nd}{1,30}(\\.\\p{Nd}{0,30})?([eE][-+]?[0-9]{1,2})?");

  public static Value of(String text) {
    return new Value(text, List.of(text), false);
  }

  public static Value ofItems(List<String> items, boolean isReference) {
    return new Value(String.join(",", items), List.copyOf(items), isReference);
  }

  /** Gives every spelling of a number one form, so that 1, 01 and 1.0 are the same value. */
  public static String canonical(String value) {
    String bare = value.strip();
    return NUMBER.matcher(bare).matches()
        ? new BigDecimal(bare).stripTrailingZeros().toPlainString()
        : bare;
  }

  /** As {@link #canonical}, and one form for true and for false too. */
  static String plain(String value) {
    String plain = canonical(value);
    return plain.equalsIgnoreCase("true") || plain.equalsIgnoreCase("false")
        ? plain.toLowerCase(Locale.ROOT)
        : plain;
  }

  /** Whether it holds anything but false and 0. */
  boolean isSet() {
    return !isFalse(text) && !items.stream().allMatch(Value::isFalse);
  }

  boolean matches(Set<String> wanted) {
    return wanted.contains(plain(text))
        || items.stream().map(Value::plain).anyMatch(wanted::contains);
  }

  private static boolean isFalse(String value) {
    String plain = plain(value);
    return plain.equals("false") || plain.equals("0");
  }
}
