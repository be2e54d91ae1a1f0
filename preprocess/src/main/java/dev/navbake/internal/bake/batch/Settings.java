package dev.navbake.internal.bake.batch;

import dev.navbake.Engine;
import dev.navbake.internal.bake.core.Progress;
import dev.navbake.internal.bake.level.LevelOptions;
import dev.navbake.internal.bake.section.plan.BuildOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a bake was asked, beside its inputs and outputs.
 *
 * @param checkOnly whether to compare with the outputs instead of writing them
 * @param prune whether to delete the recorded outputs of levels that are gone
 * @param progress may be called by several threads at once
 */
public record Settings(
    LevelOptions level,
    BuildOptions build,
    int threads,
    boolean checkOnly,
    boolean prune,
    Progress progress) {

  /** The options that decide the bytes, as texts that are the same in every run. */
  List<String> describe() {
    List<String> texts = new ArrayList<>(level.describe());
    build.engines().stream().sorted().map(Engine::id).forEach(texts::add);
    texts.add(build.movement().id());
    texts.add("agent " + build.agentSize());
    texts.add("budget " + build.maxBytes());
    return texts;
  }
}
