/**
 * Bakes levels from Java, for build scripts and generated maps. Start at {@link
 * dev.navbake.bake.Baker}.
 */
package dev.navbake.bake;
