/** Opens baked grid maps, and finds shortest paths in them. */
module dev.navbake {
  exports dev.navbake;
}
