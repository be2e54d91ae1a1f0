package dev.navbake.spec;

/** A cell, and the direction of the step into it. */
record State(Xy cell, int arrival) {}
