package org.flatdevs.examples.epidemic;

/** The people of one cell, and whether they are told to stay at home. */
public record District(int susceptible, int infected, int recovered, boolean lockedDown) {
  District withLockdown(boolean ordered) {
    return new District(susceptible, infected, recovered, ordered);
  }

  double infectedShare() {
    return infected / (double) (susceptible + infected + recovered);
  }
}
