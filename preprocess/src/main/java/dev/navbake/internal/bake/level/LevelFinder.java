package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.image.RosMap;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.ldtk.LdtkProject;
import dev.navbake.internal.bake.level.text.CharacterGrid;
import dev.navbake.internal.bake.level.text.CsvTable;
import dev.navbake.internal.bake.level.tiled.TiledLinks;
import dev.navbake.internal.bake.level.tiled.TiledMap;
import dev.navbake.internal.bake.level.tiled.TiledWorld;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tells the level files below a folder from the files that only serve them. */
final class LevelFinder {
  /** What LDtk writes into the folder that is named after a project. */
  private static final List<String> LDTK_OUTPUTS = List.of("png", "simplified", "tiled", "backups");

  private static final Pattern LDTK_BACKUP =
      Pattern.compile(
          "(?i).*(\\.backup\\.ldtk|\\d{4}-\\d\\d-\\d\\d_+\\d\\d-\\d\\d-\\d\\d[^/]*/[^/]*\\.ldtk)");
  private static final Pattern ROS_KEY =
      Pattern.compile("(?m)^\\W{0,4}(free_thresh|occupied_thresh|negate)\\W?\\s*:");
  private static final Pattern IMAGE_KEY = Pattern.compile("(?m)^\\W{0,4}image\\W?\\s*:");
  private static final Pattern JSON_LEVEL_WORD =
      Pattern.compile("\"(tilelayer|nextobjectid|infinite|LDtk Project JSON)\"");
  private static final Pattern AS_TILED_WRITES =
      Pattern.compile("\"infinite\":(true|false),\\s*\"layers\":");
  private static final Pattern XML_MAP =
      Pattern.compile("<map\\s[^>]*\\b(tilewidth|orientation)\\s*=");

  /** Absolute files, and folders, that belong to some other file. */
  private final Set<Path> served = new HashSet<>();

  private final TiledLinks tiledLinks = new TiledLinks();

  private final boolean wantsWorlds;
  private final boolean wantsText;
  private final Consumer<String> warnings;

  private LevelFinder(LevelOptions options, Consumer<String> warnings) throws InputException {
    wantsWorlds = options.world();
    wantsText = options.namesTiles();
    this.warnings = warnings;
  }

  static List<Path> find(Path folder, LevelOptions options, Consumer<String> warnings)
      throws InputException {
    List<Path> files = FolderWalk.visibleFiles(folder);
    LevelFinder finder = new LevelFinder(options, warnings);
    Map<Path, Format> levels = new TreeMap<>();
    for (Path file : files) {
      Format format = finder.levelFormat(file);
      if (format != null) {
        levels.put(file, format);
      }
      if (format == Format.LDTK) {
        finder.noteLdtkOutputs(file);
      } else if (format == Format.TILED_WORLD) {
        finder.noteMaps(file);
      }
    }
    finder.noteImages(files, levels);
    boolean isOfAnEditor =
        levels.values().stream()
            .anyMatch(List.of(Format.TILED, Format.TILED_WORLD, Format.LDTK)::contains);
    levels.keySet().removeIf(finder::isServed);
    levels.forEach(
        (file, format) -> {
          if (isOfAnEditor && format == Format.IMAGE) {
            warnings.accept(
                file
                    + ": no map or tileset here uses this image, so it is taken for a level; if it is a sprite, move it out of the folder");
          }
        });
    return List.copyOf(levels.keySet());
  }

  /** Null for a file that is no level. */
  private Format levelFormat(Path file) {
    Format named = Format.byExtension(file);
    try {
      return switch (InputFiles.extension(file)) {
        // JavaScript's source maps share the extension.
        case "map" -> Text.start(file).startsWith("{") ? null : named;
        case "csv", "tsv" -> CsvTable.isTable(file) ? null : named;
        case "txt" -> isTextGrid(file) ? Format.TEXT : null;
        // Gazebo's worlds, in XML, share the extension.
        case "world" -> wantsWorlds && !Text.start(file).startsWith("<") ? named : null;
        case "yaml", "yml" -> isRosMap(Text.start(file)) ? named : null;
        case "xml" -> XML_MAP.matcher(Text.start(file)).find() ? Format.TILED : null;
        case "json" -> jsonFormat(file);
        case "ldtk" ->
            LDTK_BACKUP.matcher(file.toString().replace('\\', '/')).matches() ? null : named;
        default -> named;
      };
    } catch (InputException e) {
      // An unreadable file may be a level, and reading it will report the cause.
      return named == null ? Format.TILED : named;
    }
  }

  private boolean isTextGrid(Path file) {
    try {
      CharacterGrid.Look look = CharacterGrid.look(file);
      if (look == CharacterGrid.Look.GRID && !wantsText) {
        warnings.accept(
            file
                + ": not taken for a level, as no rule names tiles; if it is one, add a rule such as --blocked 'tile:#'");
      } else if (look == CharacterGrid.Look.RAGGED && wantsText) {
        warnings.accept(
            file
                + ": not taken for a level, as its rows differ in length; if it is one, make them equal");
      }
      return wantsText && look == CharacterGrid.Look.GRID;
    } catch (InputException noText) {
      return false;
    }
  }

  private static boolean isRosMap(String start) {
    return ROS_KEY.matcher(start).find()
        || (IMAGE_KEY.matcher(start).find()
            && start.contains("resolution")
            && start.contains("origin"));
  }

  private static Format jsonFormat(Path file) throws InputException {
    String start = Text.start(file);
    if (AS_TILED_WRITES.matcher(start).find()) {
      return Format.TILED;
    }
    try {
      Node root = Trees.read(file, Detail.ROOT);
      if (Format.isLdtk(root)) {
        return Format.LDTK;
      }
      return TiledMap.isMap(root) ? Format.TILED : null;
    } catch (InputException broken) {
      return JSON_LEVEL_WORD.matcher(start).find() ? Format.TILED : null;
    }
  }

  private void noteMaps(Path world) {
    try {
      TiledWorld.maps(world).forEach(map -> served.add(absolute(map)));
    } catch (InputException e) {
      // A broken world is reported when it is read.
    }
  }

  private void noteLdtkOutputs(Path project) {
    String name = project.getFileName().toString();
    Path folder = project.resolveSibling(name.substring(0, name.lastIndexOf('.')));
    LDTK_OUTPUTS.forEach(output -> served.add(absolute(folder.resolve(output))));
  }

  /**
   * Parsing is the slow part, so it starts with the tilesets and stops once every image has a use.
   */
  private void noteImages(List<Path> files, Map<Path, Format> levels) {
    Set<Path> unclaimed = new HashSet<>();
    levels.forEach(
        (file, format) -> {
          if (format == Format.IMAGE && !isServed(file)) {
            unclaimed.add(absolute(file));
          }
        });
    for (Path file : files.stream().sorted(Comparator.comparing(levels::containsKey)).toList()) {
      if (unclaimed.isEmpty()) {
        return;
      }
      for (Path image : images(file, levels.get(file))) {
        served.add(absolute(image));
        unclaimed.remove(absolute(image));
      }
    }
  }

  private List<Path> images(Path file, Format format) {
    try {
      if (format == Format.ROS) {
        return List.of(RosMap.image(file));
      } else if (format == Format.LDTK) {
        return LdtkProject.images(file);
      }
      boolean mayBeTiled =
          format == Format.TILED
              || List.of("tsx", "tsj", "tx", "tj", "json", "xml")
                  .contains(InputFiles.extension(file));
      return mayBeTiled ? tiledLinks.images(file) : List.of();
    } catch (InputException e) {
      // A broken level is reported when it is read; any other broken file is not our concern.
      return List.of();
    }
  }

  private boolean isServed(Path file) {
    for (Path path = absolute(file); path != null; path = path.getParent()) {
      if (served.contains(path)) {
        return true;
      }
    }
    return false;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
