/** The Maven goal {@code bake}. Its parameters are the interface; the classes are not. */
package dev.navbake.maven;
