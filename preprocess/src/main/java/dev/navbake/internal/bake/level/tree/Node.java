package dev.navbake.internal.bake.level.tree;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An XML element or a JSON object, so that one reader serves both forms of a format. Attributes and
 * JSON scalars are values. A child's tag is its element name, or the key that it or its array has.
 */
public final class Node {
  /** The key of an XML element's text. */
  public static final String TEXT = "#text";

  /** Keeps sums and products of coordinates far from overflow. */
  private static final double LARGEST_NUMBER = 1e15;

  private final Path file;
  private final int line;
  private final String tag;
  private final boolean listed;

  /** Each is a String, or for an array of scalars an int[] or a String[]. */
  private final Map<String, Object> values = new LinkedHashMap<>(4);

  private final List<Node> children = new ArrayList<>(0);

  Node(Path file, int line, String tag, boolean listed) {
    this.file = file;
    this.line = line;
    this.tag = tag;
    this.listed = listed;
  }

  void put(String key, Object value) {
    values.put(key, value);
  }

  void add(Node child) {
    children.add(child);
  }

  public Path file() {
    return file;
  }

  /** Empty for the root of a JSON file. */
  public String tag() {
    return tag;
  }

  /** Whether this is an item of a JSON array. */
  public boolean isListed() {
    return listed;
  }

  public Set<String> keys() {
    return values.keySet();
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public List<Node> children() {
    return children;
  }

  /** The children with any of these tags, in the file's order. */
  public List<Node> children(String... tags) {
    List<String> wanted = List.of(tags);
    return children.stream().filter(child -> wanted.contains(child.tag)).toList();
  }

  public Optional<Node> child(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).findFirst();
  }

  public String text(String key, String fallback) {
    return values.get(key) instanceof String text ? text : fallback;
  }

  public String text(String key) throws InputException {
    String text = text(key, null);
    if (text == null) {
      throw damaged("'" + key + "' is missing");
    }
    return text;
  }

  public boolean flag(String key) {
    String text = text(key, "");
    return text.equals("1") || text.equalsIgnoreCase("true");
  }

  public double number(String key) throws InputException {
    return parseNumber(key, text(key));
  }

  public double number(String key, double fallback) throws InputException {
    return has(key) ? number(key) : fallback;
  }

  public double positive(String key) throws InputException {
    double number = number(key);
    if (number < 1) {
      throw damaged("'" + key + "' is " + text(key) + ", but must be at least 1");
    }
    return number;
  }

  public long whole(String key) throws InputException {
    double number = number(key);
    if (number != Math.rint(number)) {
      throw damaged("'" + key + "' is " + text(key) + ", not a whole number");
    }
    return (long) number;
  }

  public long whole(String key, long fallback) throws InputException {
    return has(key) ? whole(key) : fallback;
  }

  /** An array of 32-bit numbers, signed or not; empty if the key is absent. */
  public int[] ints(String key) throws InputException {
    if (values.getOrDefault(key, new int[0]) instanceof int[] ints) {
      return ints;
    }
    // Scripts that rewrite a level may spell 1 as 1.0.
    List<String> items = texts(key);
    int[] parsed = new int[items.size()];
    for (int i = 0; i < parsed.length; i++) {
      double number = parseNumber(key, items.get(i));
      if (number != Math.rint(number) || number < Integer.MIN_VALUE || number >= 0x1p32) {
        throw damaged("'" + key + "' has " + items.get(i) + ", not a whole 32-bit number");
      }
      parsed[i] = (int) (long) number;
    }
    return parsed;
  }

  /** The items of an array of scalars; empty if there is none. */
  public List<String> texts(String key) {
    if (values.get(key) instanceof int[] ints) {
      return Arrays.stream(ints).mapToObj(Integer::toString).toList();
    }
    return values.get(key) instanceof String[] texts ? List.of(texts) : List.of();
  }

  /** One number of an array such as [x, y]. */
  public double item(String key, int index) throws InputException {
    List<String> items = texts(key);
    if (index >= items.size()) {
      throw damaged("'" + key + "' is missing or too short");
    }
    return parseNumber(key, items.get(index));
  }

  /** Parses a number that is, or is part of, the value of {@code key}. */
  public double parseNumber(String key, String text) throws InputException {
    double number;
    try {
      number = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      number = Double.NaN;
    }
    if (Double.isNaN(number) || Math.abs(number) > LARGEST_NUMBER) {
      throw damaged(
          "'" + key + "' has " + Text.quote(text) + ", which is no number of at most 15 digits");
    }
    return number;
  }

  public String place() {
    return file + ": line " + line;
  }

  public InputException error(String problemAndRemedy) {
    return new InputException(place() + ": " + problemAndRemedy);
  }

  /** An error for what no editor writes. */
  public InputException damaged(String problem) {
    return error(problem + "; correct it, or save the file again from its editor");
  }
}
