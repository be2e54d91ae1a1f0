package dev.navbake.internal.bake.cli;

import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.scenario.Replay;
import java.nio.file.Path;

/**
 * What {@code verify} and {@code bench} run on.
 *
 * @param scenario null if there is none
 * @param replay null unless the scenario is dynamic
 */
record Subject(NavMap map, Surface surface, Path scenario, Replay replay) {}
