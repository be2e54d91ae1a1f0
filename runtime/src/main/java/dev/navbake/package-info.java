/**
 * Finds shortest paths in a baked {@code .nav} file. Begin with {@link dev.navbake.NavMap}.
 *
 * <p>A program written against this package keeps working in every later release. Enums may gain
 * constants. Nothing under {@code dev.navbake.internal} has that promise.
 */
package dev.navbake;
