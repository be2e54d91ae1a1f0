package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Source;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An LDtk project: its worlds' levels, kept in it or in files beside it. */
public final class LdtkProject {
  /** Names that Windows keeps for devices, whatever their extension. */
  private static final Pattern RESERVED = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]");

  private static final int LONGEST_NAME = 60;

  private record Entry(String world, String identifier, Node level) {}

  private LdtkProject() {}

  /** The level called {@code wanted}, or all if that is null. */
  public static List<Source> read(Path file, String wanted, References references)
      throws InputException {
    if (InputFiles.isLarge(file)) {
      Node outline = Trees.read(file, Detail.OUTLINE);
      for (Entry entry : choose(file, named(outline), wanted).values()) {
        checkSize(entry.level());
      }
    }
    Node root = Trees.read(file, Detail.ALL);
    Map<String, Entry> all = named(root);
    Definitions definitions = new Definitions(root);
    List<Source> levels = new ArrayList<>();
    for (Map.Entry<String, Entry> chosen : choose(file, all, wanted).entrySet()) {
      Node level = content(chosen.getValue().level(), references);
      levels.add(new LdtkLevel(all.size() > 1 ? chosen.getKey() : null, level, definitions));
    }
    return levels;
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

  private static Node content(Node level, References references) throws InputException {
    if (level.has("layerInstances")) {
      return level;
    }
    Path external = references.follow(level.file(), level.text("externalRelPath"));
    if (InputFiles.isLarge(external)) {
      checkSize(Trees.read(external, Detail.OUTLINE));
    }
    Node content = Trees.read(external, Detail.ALL);
    if (!content.has("layerInstances")) {
      throw content.damaged("'layerInstances' is missing");
    }
    return content;
  }

  private static void checkSize(Node level) throws InputException {
    for (Node layer : level.children("layerInstances")) {
      if (layer.text("__type", "").equals("IntGrid")) {
        Grid.checkSize(layer.place(), layer.whole("__cWid"), layer.whole("__cHei"));
      }
    }
  }

  private static List<Entry> entries(Node root) throws InputException {
    List<Entry> entries = new ArrayList<>();
    for (Node world : Stream.concat(Stream.of(root), root.children("worlds").stream()).toList()) {
      for (Node level : world.children("levels")) {
        entries.add(new Entry(world.text("identifier", "World"), level.text("identifier"), level));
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
      String base =
          fileName(
              uses.get(entry.identifier()) > 1
                  ? entry.world() + "_" + entry.identifier()
                  : entry.identifier());
      String name = base;
      for (int copy = 2; !taken.add(name); copy++) {
        name = base + "_" + copy;
      }
      named.put(name, entry);
    }
    return named;
  }

  private static String fileName(String identifier) {
    String name = identifier.replaceAll("[^A-Za-z0-9_-]", "_");
    name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    return name.isEmpty() || RESERVED.matcher(name).matches() ? name + "_" : name;
  }

  private static Map<String, Entry> choose(Path file, Map<String, Entry> all, String wanted)
      throws InputException {
    if (wanted == null) {
      return all;
    }
    List<String> matches =
        all.containsKey(wanted)
            ? List.of(wanted)
            : all.keySet().stream()
                .filter(name -> all.get(name).identifier().equals(wanted))
                .toList();
    if (matches.size() != 1) {
      throw new InputException(
          file
              + (matches.isEmpty() ? ": no level is called " : ": several levels are called ")
              + Text.quote(wanted)
              + "; give --level one of "
              + String.join(", ", matches.isEmpty() ? all.keySet() : matches));
    }
    return Map.of(matches.get(0), all.get(matches.get(0)));
  }
}
