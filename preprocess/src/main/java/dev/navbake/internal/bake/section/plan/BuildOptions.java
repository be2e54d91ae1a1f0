package dev.navbake.internal.bake.section.plan;

import dev.navbake.Engine;
import dev.navbake.Movement;
import java.util.Set;

/**
 * All that decides the bytes of a file, beside its grid.
 *
 * @param engines those to bake; none means that the builder chooses
 * @param agentSize from 1 to 255
 * @param maxBytes the size budget; 0 means none for named engines, and the default for a choice
 */
public record BuildOptions(Set<Engine> engines, Movement movement, int agentSize, long maxBytes) {}
