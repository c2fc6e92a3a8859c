package org.flatdevs.blocks;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Refuses a bad parameter or a bad draw, with its name and its value. */
final class Require {
  private Require() {}

  static void that(boolean holds, String name, Object value, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + rule + ", but is " + value + ".");
    }
  }

  static double finite(String name, double value) {
    that(Double.isFinite(value), name, value, "finite");
    return value;
  }

  static double positive(String name, double value) {
    that(value > 0 && Double.isFinite(value), name, value, "finite and above zero");
    return value;
  }

  static double notNegative(String name, double value) {
    that(value >= 0 && Double.isFinite(value), name, value, "finite and not negative");
    return value;
  }

  static int atLeast(int least, String name, int value) {
    if (value < least) {
      that(false, name, value, "at least " + least);
    }
    return value;
  }

  static int count(String name, double value, int most) {
    if (!(value >= 0 && value <= most && value == (int) value)) {
      that(false, name, value, "a whole number from 0 to " + most);
    }
    return (int) value;
  }

  /** Draws a duration, which may be infinite. */
  static double time(String name, Distribution distribution, RandomGenerator random) {
    double time = distribution.draw(random);
    if (!(time >= 0)) {
      throw new IllegalArgumentException(
          name
              + " cannot be negative, but "
              + distribution
              + " gave "
              + time
              + ". Cut the distribution off at zero, by between(0, high) or by min=0 in its text.");
    }
    return time;
  }

  /** Applies a modeller's function. */
  static <T, R> R of(String name, ItemFunction<? super T, ? extends R> function, T item) {
    R result = function.apply(item);
    if (result == null) {
      throw new IllegalArgumentException(name + " of " + item + " is null.");
    }
    return result;
  }

  /** Applies a function that may be absent, and then gives zero. */
  static <T> double priority(@Nullable ItemFunction<? super T, ? extends Number> function, T item) {
    if (function == null) {
      return 0;
    }
    double priority = Require.<T, Number>of("The priority", function, item).doubleValue();
    if (Double.isNaN(priority)) {
      throw new IllegalArgumentException("The priority of " + item + " is NaN.");
    }
    return priority;
  }
}
