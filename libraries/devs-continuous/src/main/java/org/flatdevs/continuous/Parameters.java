package org.flatdevs.continuous;

/** Refuses the parameters that no model could run with. */
final class Parameters {
  private Parameters() {}

  static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }

  static double finite(String name, double value) {
    require(Double.isFinite(value), "The " + name + " must be finite, but is " + value + ".");
    return value;
  }

  static double positive(String name, double value) {
    require(
        value > 0 && Double.isFinite(value),
        "The " + name + " must be positive and finite, but is " + value + ".");
    return value;
  }
}
