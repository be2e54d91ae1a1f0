package dev.navbake.internal.bake.level.tree;

/** How much of a file to keep. Less than all lets its kind and size be checked in little memory. */
public enum Detail {
  /** The root's own values. */
  ROOT,
  /** Every node, but no tile data. */
  OUTLINE,
  ALL
}
