package org.flatdevs.examples.wildfire;

/** The state of one cell of the forest. Its fuel is the number of minutes that it can burn for. */
public record Patch(Cover cover, int fuel) {
  public enum Cover {
    TREES,
    BURNING,
    BURNT,
    WATER
  }
}
