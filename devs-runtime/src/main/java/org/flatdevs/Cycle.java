package org.flatdevs;

import java.math.BigDecimal;

/**
 * The place of one cycle in a run.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface Cycle {
  /**
   * Gives the cycle's instant.
   *
   * @return the time, as the models see it
   */
  double time();

  /**
   * Gives the cycle's instant with every tick, where a {@code double} has too few digits.
   *
   * @return the time, with no trailing zeros
   */
  BigDecimal exactTime();

  /**
   * Gives the cycle's place within its instant.
   *
   * @return how many cycles ran before it at the same time
   */
  long step();
}
