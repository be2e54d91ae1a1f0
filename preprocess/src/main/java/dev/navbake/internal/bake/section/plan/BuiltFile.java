package dev.navbake.internal.bake.section.plan;

import dev.navbake.Engine;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;

/**
 * A finished file in memory.
 *
 * @param bytes on the heap, from position 0 to the limit
 * @param engines those that were named or chosen; the file may serve more
 * @param choice if the builder chose, one line that says what and why; else empty
 * @param warnings what the user should know of the result
 */
public record BuiltFile(
    ByteBuffer bytes, Set<Engine> engines, String choice, List<String> warnings) {}
