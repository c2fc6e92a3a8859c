package org.flatdevs.continuous;

import java.io.Serializable;

/**
 * The function of a {@link MathFunction}. It must depend on its inputs alone, and change nothing.
 */
@FunctionalInterface
public interface Formula extends Serializable {
  /**
   * Works out the value.
   *
   * @param in the value of each input, which is valid during this call only
   * @return a finite number
   */
  double apply(double[] in);
}
