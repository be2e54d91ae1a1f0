package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The custom types of the Tiled project that a map is in. Its file is looked for beside the map and
 * then above it, but only when something has a class or a custom type.
 */
final class Project {
  private static final String EXTENSION = ".tiled-project";

  /** Classes within classes multiply their members. */
  private static final int MOST_MEMBERS = 10_000;

  private final Path map;
  private final References references;
  private final Collection<String> warnings;
  private final Map<Node, Map<String, Value>> defaults = new HashMap<>();

  /** By name; null until needed. Classes for different uses may share a name. */
  private Map<String, List<Node>> types;

  private int depth;

  Project(Path map, References references, Collection<String> warnings) {
    this.map = map;
    this.references = references;
    this.warnings = warnings;
  }

  /** The members of a class that may be used as any of these, such as "tile" or "layer". */
  Map<String, Value> defaults(String className, String... uses) throws InputException {
    for (Node type : types(className)) {
      if (!type.has("useAs") || !Collections.disjoint(type.texts("useAs"), List.of(uses))) {
        return defaults(type);
      }
    }
    return Map.of();
  }

  /** The definition of one member of a class. */
  Optional<Node> member(String className, String name) throws InputException {
    return types(className).stream()
        .flatMap(type -> members(type).stream())
        .filter(member -> member.text("name", "").equals(name))
        .findFirst();
  }

  /** The names that an enum which is saved as a number has chosen; empty if it is unknown. */
  Optional<List<String>> enumNames(String enumName, String number) throws InputException {
    for (Node type : types(enumName)) {
      if (type.has("values") && number.matches("[0-9]{1,10}")) {
        long chosen = Long.parseLong(number);
        boolean isFlags = type.flag("valuesAsFlags");
        List<String> names = type.texts("values");
        return Optional.of(
            IntStream.range(0, names.size())
                .filter(i -> isFlags ? i < Integer.SIZE && ((chosen >> i) & 1) != 0 : i == chosen)
                .mapToObj(names::get)
                .toList());
      }
    }
    return Optional.empty();
  }

  /** Whether a class has the name that a rule asks for, or a member of that name. */
  boolean defines(Rule rule) throws InputException {
    if (rule.kind() == Rule.Kind.CLASS) {
      return !types(rule.name()).isEmpty();
    }
    for (String className : types().keySet()) {
      if (member(className, rule.name()).isPresent()) {
        return rule.values().isEmpty();
      }
    }
    return false;
  }

  private Map<String, Value> defaults(Node type) throws InputException {
    Map<String, Value> known = defaults.get(type);
    if (known != null) {
      return known;
    }
    // A class that holds itself ends here.
    defaults.put(type, Map.of());
    Map<String, Value> members = new LinkedHashMap<>();
    try {
      depth++;
      for (Node member : members(type)) {
        if (depth > Trees.MAX_DEPTH || members.size() > MOST_MEMBERS) {
          defaults.remove(type);
          throw type.error(
              "the class has too many members: the limit is 10,000, nested 100 deep; flatten it");
        }
        members.putAll(Properties.ofOne(member, this));
      }
    } finally {
      depth--;
    }
    // An empty default only says that the member exists.
    members.values().removeIf(value -> value.text().isEmpty());
    defaults.put(type, members);
    return members;
  }

  /** Before Tiled 1.9, object types have a file of their own, in XML or JSON. */
  private static List<Node> members(Node type) {
    return type.children("members", "property", "properties");
  }

  private List<Node> types(String name) throws InputException {
    return name.isEmpty() ? List.of() : types().getOrDefault(name, List.of());
  }

  private Map<String, List<Node>> types() throws InputException {
    if (types == null) {
      Map<String, List<Node>> byName = new HashMap<>();
      for (Node type : readTypes()) {
        byName.computeIfAbsent(type.text("name", ""), name -> new ArrayList<>()).add(type);
      }
      types = byName;
    }
    return types;
  }

  private List<Node> readTypes() throws InputException {
    List<Path> files = references.nearest(map, EXTENSION);
    if (files.isEmpty()) {
      return List.of();
    } else if (files.size() > 1) {
      warnings.add(
          "classes are taken from "
              + files.get(0)
              + ", though its folder has other projects; keep one there");
    }
    Node root = Trees.read(references.add(files.get(0)), Detail.ALL);
    List<Node> found = new ArrayList<>();
    if (!root.text("objectTypesFile", "").isEmpty()) {
      Path file = references.add(References.resolve(root.file(), root.text("objectTypesFile")));
      if (Files.isRegularFile(file)) {
        found.addAll(Trees.readList(file));
      } else {
        warnings.add(
            "the object types of " + root.file() + " are not read, as " + file + " is missing");
      }
    }
    found.addAll(root.children("propertyTypes"));
    return found;
  }
}
