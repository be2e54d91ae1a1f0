package dev.navbake.internal.search;

import dev.navbake.internal.format.GridBits;

/** Jump Point Search on the bits of an edited map. */
final class LiveJumpSearch extends JumpSearch {
  LiveJumpSearch(GridBits grid) {
    super(grid, null, JumpScanner.online(grid), null);
  }

  void forgetScans() {}
}
