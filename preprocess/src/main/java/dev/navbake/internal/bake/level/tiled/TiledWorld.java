package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.References;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.source.Source;
import dev.navbake.internal.bake.level.source.World;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A Tiled world: maps that are listed with their places, or whose names tell them. */
public final class TiledWorld {
  private static final List<String> MAP_EXTENSIONS = List.of(".tmx", ".tmj", ".json", ".xml");

  private record Entry(Path file, double x, double y) {}

  private TiledWorld() {}

  public static Source read(Path file, Detail detail, References references) throws InputException {
    List<World.Member> members = new ArrayList<>();
    // A map that lies in two places is read twice, so that each has doors and links of its own.
    for (Entry entry : new LinkedHashSet<>(entries(file, references))) {
      Source map = TiledMap.read(references.require(file, entry.file()), detail, references);
      members.add(
          new World.Member(String.valueOf(entry.file().getFileName()), map, entry.x(), entry.y()));
    }
    if (members.isEmpty()) {
      throw new InputException(
          file + ": the world has no map; add one in Tiled, or check its patterns");
    }
    return new World(file, null, "Tiled world", members);
  }

  /** The files of its maps, whether they exist or not. */
  public static List<Path> maps(Path file) throws InputException {
    return entries(file, new References()).stream().map(Entry::file).toList();
  }

  private static List<Entry> entries(Path file, References references) throws InputException {
    Node root = Trees.read(file, Detail.ALL);
    List<Entry> entries = new ArrayList<>();
    for (Node map : root.children("maps")) {
      entries.add(
          new Entry(
              References.resolve(file, map.text("fileName")),
              map.number("x", 0),
              map.number("y", 0)));
    }
    for (Node pattern : root.children("patterns")) {
      Pattern regexp = regexp(pattern);
      for (String extension : MAP_EXTENSIONS) {
        for (Path map : references.list(file.resolveSibling(""), extension)) {
          match(pattern, regexp, map).ifPresent(entries::add);
        }
      }
    }
    return entries;
  }

  private static Pattern regexp(Node pattern) throws InputException {
    String text = pattern.text("regexp");
    try {
      Pattern regexp = Pattern.compile(text);
      if (regexp.matcher("").groupCount() == 2) {
        return regexp;
      }
    } catch (PatternSyntaxException e) {
      throw pattern.error(
          "the pattern " + Text.quote(text) + " is no regular expression; correct it");
    }
    throw pattern.error(
        "the pattern " + Text.quote(text) + " needs two groups, for x and y; correct it");
  }

  private static Optional<Entry> match(Node pattern, Pattern regexp, Path map)
      throws InputException {
    Matcher name = regexp.matcher(new RationedText(map.getFileName().toString()));
    try {
      if (!name.find()) {
        return Optional.empty();
      }
    } catch (IllegalStateException | IndexOutOfBoundsException | StackOverflowError e) {
      throw pattern.error(
          "the pattern " + Text.quote(regexp.pattern()) + " takes too long to match; simplify it");
    }
    return Optional.of(
        new Entry(map, place(pattern, name.group(1), "X"), place(pattern, name.group(2), "Y")));
  }

  /** As in Tiled, a group that is no number counts as 0. */
  private static double place(Node pattern, String group, String axis) throws InputException {
    int index = group != null && group.matches("[-+]?[0-9]{1,9}") ? Integer.parseInt(group) : 0;
    return index * pattern.number("multiplier" + axis, 1) + pattern.number("offset" + axis, 0);
  }

  /** Text that can be read only so often, which ends a match that backtracks without end. */
  private static final class RationedText implements CharSequence {
    private final String text;
    private int readsLeft = 1_000_000;

    RationedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (readsLeft-- == 0) {
        throw new IllegalStateException("read too often");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
