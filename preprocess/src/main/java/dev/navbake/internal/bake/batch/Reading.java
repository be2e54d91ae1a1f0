package dev.navbake.internal.bake.batch;

import java.nio.file.Path;
import java.util.List;

/**
 * What is known of a level file before any baking.
 *
 * @param references the other files that it needs
 * @param sourcesHash of it and of them as they were read; null if it is not to be recorded
 */
record Reading(Target target, List<Job> jobs, List<Path> references, String sourcesHash) {}
