package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.tree.Detail;
import dev.navbake.internal.bake.level.tree.Node;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Path;

/** The kinds of level file. The extension decides where it can, and the content otherwise. */
enum Format {
  MOVING_AI,
  CSV,
  TEXT,
  IMAGE,
  ROS,
  TILED,
  TILED_WORLD,
  LDTK;

  static Format of(Path file) throws InputException {
    Format named = byExtension(file);
    if (named != null) {
      return named;
    }
    String extension = InputFiles.extension(file);
    String start = Text.start(file);
    if (extension.equals("ldtkl")) {
      throw new InputException(
          file + ": this is one level of an LDtk project; give the .ldtk file, and --level NAME");
    } else if (start.startsWith("{") || extension.equals("json")) {
      return isLdtk(Trees.read(file, Detail.ROOT)) ? LDTK : TILED;
    } else if (start.startsWith("<")) {
      return TILED;
    } else if (start.matches("(?is)(type|height|width)\\s.*")) {
      return MOVING_AI;
    } else if (extension.equals("txt")) {
      return TEXT;
    }
    throw notALevel(file);
  }

  static InputException notALevel(Path file) {
    return new InputException(
        file
            + ": not a level file; give a Moving AI map (.map), Tiled map (.tmx, .tmj, .json) or world (.world), LDtk project (.ldtk), image (.png, .bmp, .pgm), ROS map (.yaml) or grid (.csv, .tsv, .txt)");
  }

  /** Null if the extension does not tell. */
  static Format byExtension(Path file) {
    return switch (InputFiles.extension(file)) {
      case "map" -> MOVING_AI;
      case "csv", "tsv" -> CSV;
      case "png", "bmp", "pgm" -> IMAGE;
      case "yaml", "yml" -> ROS;
      case "tmx", "tmj" -> TILED;
      case "world" -> TILED_WORLD;
      case "ldtk" -> LDTK;
      default -> null;
    };
  }

  static boolean isLdtk(Node root) {
    return root.has("jsonVersion") && root.has("defaultGridSize");
  }
}
