package dev.navbake.proof.file;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.internal.bake.tools.check.Steps;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import dev.navbake.proof.support.Reference;
import dev.navbake.proof.support.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Makes the frozen files of a format version: one for each engine and rule, and for each rule the
 * queries with the reference's answers. No test calls it. docs/testing.md gives the command.
 */
public final class FrozenFiles {
  private FrozenFiles() {}

  /** Takes the folder to make, which must not exist. */
  public static void main(String[] args) throws IOException {
    if (args.length != 1 || Files.exists(Path.of(args[0]))) {
      System.err.println("Give one folder that does not exist: frozen files are never replaced.");
      System.exit(2);
    }
    for (Movement movement : Movement.values()) {
      Path folder = Files.createDirectories(Path.of(args[0], movement.id()));
      for (Engine engine : Engine.values()) {
        Files.write(
            folder.resolve(engine.id() + ".nav"),
            Baked.bytes(Maps.SAMPLE, Set.of(engine), movement, 1));
      }
      Files.writeString(folder.resolve("queries.txt"), queries(movement));
    }
    Files.writeString(Path.of(args[0], "map.txt"), Maps.draw(Maps.SAMPLE).stripLeading());
  }

  private static String queries(Movement movement) {
    Reference reference = new Reference(Maps.SAMPLE, movement);
    StringBuilder text = new StringBuilder("# start x, start y, goal x, goal y, length\n");
    for (Query query : new LinkedHashSet<>(new Scene(Maps.SAMPLE, 1).queries(12))) {
      text.append(query.toString().replace(',', ' ')).append(' ');
      text.append(reference.shortest(query).map(Steps::length).orElse(Double.POSITIVE_INFINITY));
      text.append('\n');
    }
    return text.toString();
  }
}
