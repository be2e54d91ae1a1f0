package dev.navbake.proof.file;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.core.Workers;
import dev.navbake.internal.bake.section.plan.BuildOptions;
import dev.navbake.internal.bake.section.plan.NavBuilder;
import dev.navbake.internal.bake.tools.check.Query;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.CostReference;
import dev.navbake.proof.support.Landscape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Makes the frozen files of the present format version: for each rule, sample level and agent size,
 * a file with the engines that serve any map, and queries with the reference's answers. No test
 * calls it. docs/testing.md gives the command.
 */
public final class FrozenFiles {
  static final int LARGEST_UNIT = 2;

  private FrozenFiles() {}

  /** Takes the folder to make, which must not exist. */
  public static void main(String[] args) throws IOException {
    if (args.length != 1 || Files.exists(Path.of(args[0]))) {
      System.err.println("Give one folder that does not exist: frozen files are never replaced.");
      System.exit(2);
    }
    for (Movement movement : Movement.values()) {
      Path folder = Files.createDirectories(Path.of(args[0], movement.id()));
      for (SampleLevel level : SampleLevel.values()) {
        for (int size = 1; size <= LARGEST_UNIT; size++) {
          BuildOptions options = new BuildOptions(Set.of(Engine.GATES), movement, size, 0);
          Workers workers = new Workers(1, Progress.NONE);
          Files.write(
              folder.resolve(name(level, size) + ".nav"),
              Baked.bytes(NavBuilder.build("sample", level.layout(), options, workers)));
          Files.writeString(
              folder.resolve(name(level, size) + ".txt"), queries(level.layout(), movement, size));
        }
      }
    }
    Files.writeString(
        Path.of(args[0], "map.txt"), Landscape.draw(SampleLevel.COSTS.layout()).stripLeading());
  }

  static String name(SampleLevel level, int agentSize) {
    return level.name().toLowerCase(Locale.ROOT) + "-size-" + agentSize;
  }

  private static String queries(Layout level, Movement movement, int agentSize) {
    CostReference reference = new CostReference(level, movement, agentSize);
    StringBuilder text = new StringBuilder("# start x, start y, goal x, goal y, cost\n");
    for (Query query : new LinkedHashSet<>(new Landscape(level, 1).queries(10))) {
      text.append(query.toString().replace(',', ' ')).append(' ');
      text.append(reference.cost(query)).append('\n');
    }
    return text.toString();
  }
}
