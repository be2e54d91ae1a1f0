package dev.navbake.internal.bake.level.tree;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Text;
import java.nio.file.Path;
import java.util.List;

/** Reads an XML or JSON file, whichever it is, into nodes. */
public final class Trees {
  /** Bounds every recursion over a tree. */
  public static final int MAX_DEPTH = 100;

  public static final String TOO_DEEP =
      "nested too deeply: the limit is " + MAX_DEPTH + " levels; flatten it";

  private Trees() {}

  /** The items of a file that is one JSON array, or the children of its XML root. */
  public static List<Node> readList(Path file) throws InputException {
    return Text.start(file).startsWith("[")
        ? InputFiles.read(file, in -> JsonTree.read(file, in, Detail.ALL)).children()
        : read(file, Detail.ALL).children();
  }

  public static Node read(Path file, Detail detail) throws InputException {
    String start = Text.start(file);
    if (start.startsWith("<")) {
      return InputFiles.read(file, in -> XmlTree.read(file, in, start, detail));
    } else if (start.startsWith("{")) {
      return InputFiles.read(file, in -> JsonTree.read(file, in, detail));
    }
    throw new InputException(
        file
            + (start.isEmpty()
                ? ": the file is empty"
                : ": it begins with "
                    + Text.quote(start)
                    + ", which is neither XML nor a JSON object")
            + "; save it again from its editor");
  }
}
