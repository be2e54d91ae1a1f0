package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.source.Source;
import dev.navbake.internal.bake.level.source.World;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An LDtk project: its worlds' levels, kept in it or in files beside it. */
public final class LdtkProject {
  /** Names that Windows keeps for devices, whatever their extension. */
  private static final Pattern RESERVED = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]");

  private static final int LONGEST_NAME = 60;

  /** A level as the project lists it, and the world or project that does. */
  private record Entry(Node world, String identifier, Node level) {
    String worldName() {
      return world.text("identifier", "World");
    }
  }

  /** The levels of a world that lie at one depth. */
  private record Storey(Node world, long depth) {}

  private final Path file;
  private final Detail detail;
  private final References references;
  private final Map<String, Entry> all;
  private final Definitions definitions;

  /** With less than all detail, only the geometry of its levels may be asked for. */
  public LdtkProject(Path file, Detail detail, References references) throws InputException {
    this.file = file;
    this.detail = detail;
    this.references = references;
    Node root = Trees.read(file, detail);
    all = named(root);
    definitions = new Definitions(root);
  }

  /** The level called {@code wanted}, or all if that is null. */
  public List<Source> levels(String wanted) throws InputException {
    List<Source> levels = new ArrayList<>();
    for (String name : choose("level", all, Entry::identifier, wanted)) {
      levels.add(level(all.size() > 1 ? name : null, all.get(name)));
    }
    return levels;
  }

  /** The same for worlds. Levels that lie above each other make a grid for each depth. */
  public List<Source> worlds(String wanted) throws InputException {
    Map<Storey, List<Entry>> storeys = new LinkedHashMap<>();
    for (Entry entry : all.values()) {
      storeys
          .computeIfAbsent(
              new Storey(entry.world(), entry.level().whole("worldDepth", 0)),
              storey -> new ArrayList<>())
          .add(entry);
    }
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, List<Entry>> named = new LinkedHashMap<>();
    storeys.forEach(
        (storey, entries) -> {
          String depth = storey.depth() == 0 ? "" : "_depth" + storey.depth();
          named.put(unique(entries.get(0).worldName() + depth, taken), entries);
        });
    List<Source> worlds = new ArrayList<>();
    for (String name : choose("world", named, entries -> entries.get(0).worldName(), wanted)) {
      worlds.add(
          new World(file, named.size() > 1 ? name : null, "LDtk world", members(named.get(name))));
    }
    return worlds;
  }

  /** The project's tileset and background images. */
  public static List<Path> images(Path file) throws InputException {
    Node root = Trees.read(file, Detail.OUTLINE);
    List<String> written = new ArrayList<>();
    root.children("defs")
        .forEach(
            defs ->
                defs.children("tilesets")
                    .forEach(tileset -> written.add(tileset.text("relPath", ""))));
    entries(root).forEach(entry -> written.add(entry.level().text("bgRelPath", "")));
    List<Path> images = new ArrayList<>();
    for (String path : written) {
      if (!path.isEmpty()) {
        images.add(References.resolve(file, path));
      }
    }
    return images;
  }

  /** In a linear layout the levels have no places, but follow each other. */
  private List<World.Member> members(List<Entry> entries) throws InputException {
    String layout = entries.get(0).world().text("worldLayout", "");
    boolean isRow = layout.equalsIgnoreCase("LinearHorizontal");
    boolean isColumn = layout.equalsIgnoreCase("LinearVertical");
    List<World.Member> members = new ArrayList<>();
    double along = 0;
    for (Entry entry : entries) {
      Node level = entry.level();
      double x = isRow ? along : 0;
      double y = isColumn ? along : 0;
      if (isRow || isColumn) {
        along += level.positive(isRow ? "pxWid" : "pxHei");
      } else {
        x = level.number("worldX");
        y = level.number("worldY");
      }
      members.add(
          new World.Member("level " + Text.quote(entry.identifier()), level(null, entry), x, y));
    }
    return members;
  }

  private Source level(String name, Entry entry) throws InputException {
    if (entry.level().has("layerInstances")) {
      return new LdtkLevel(name, entry.level(), definitions);
    }
    Path external = references.follow(file, entry.level().text("externalRelPath"));
    if (detail == Detail.ALL && InputFiles.isLarge(external)) {
      // Making its layers checks their sizes, and needs none of their tiles.
      externalLevel(name, external, Detail.OUTLINE);
    }
    return externalLevel(name, external, detail);
  }

  private Source externalLevel(String name, Path external, Detail wanted) throws InputException {
    Node content = Trees.read(external, wanted);
    if (!content.has("layerInstances")) {
      throw content.damaged("'layerInstances' is missing");
    }
    return new LdtkLevel(name, content, definitions);
  }

  private static List<Entry> entries(Node root) throws InputException {
    List<Entry> entries = new ArrayList<>();
    for (Node world : Stream.concat(Stream.of(root), root.children("worlds").stream()).toList()) {
      for (Node level : world.children("levels")) {
        entries.add(new Entry(world, level.text("identifier"), level));
      }
    }
    return entries;
  }

  /** The levels by file name. Names differ in more than case, which some file systems ignore. */
  private static Map<String, Entry> named(Node root) throws InputException {
    List<Entry> entries = entries(root);
    if (entries.isEmpty()) {
      throw root.error("there is no LDtk level in this file; give a project with at least one");
    }
    Map<String, Integer> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    entries.forEach(entry -> uses.merge(entry.identifier(), 1, Integer::sum));
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, Entry> named = new LinkedHashMap<>();
    for (Entry entry : entries) {
      String prefix = uses.get(entry.identifier()) > 1 ? entry.worldName() + "_" : "";
      named.put(unique(prefix + entry.identifier(), taken), entry);
    }
    return named;
  }

  /** Takes a file name that is not yet taken. */
  private static String unique(String identifier, Set<String> taken) {
    String base = fileName(identifier);
    String name = base;
    for (int copy = 2; !taken.add(name); copy++) {
      name = base + "_" + copy;
    }
    return name;
  }

  private static String fileName(String identifier) {
    String name = identifier.replaceAll("[^A-Za-z0-9_-]", "_");
    name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    return name.isEmpty() || RESERVED.matcher(name).matches() ? name + "_" : name;
  }

  /** The names of all, or of the one whose name or identifier is {@code wanted}. */
  private <T> List<String> choose(
      String noun, Map<String, T> named, Function<T, String> identifier, String wanted)
      throws InputException {
    if (wanted == null) {
      return List.copyOf(named.keySet());
    }
    List<String> matches =
        named.containsKey(wanted)
            ? List.of(wanted)
            : named.keySet().stream()
                .filter(name -> identifier.apply(named.get(name)).equals(wanted))
                .toList();
    if (matches.size() != 1) {
      throw new InputException(
          file
              + (matches.isEmpty()
                  ? ": no " + noun + " is called "
                  : ": several " + noun + "s are called ")
              + Text.quote(wanted)
              + "; give --level one of "
              + String.join(", ", matches.isEmpty() ? named.keySet() : matches));
    }
    return matches;
  }
}
