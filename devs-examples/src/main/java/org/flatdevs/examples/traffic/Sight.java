package org.flatdevs.examples.traffic;

/** What a colour-blind observer sees, to whom red and green are both grey. */
public enum Sight {
  GREY,
  YELLOW
}
