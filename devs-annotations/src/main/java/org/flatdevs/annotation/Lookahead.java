package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a promise that lets the conservative engine run partitions side by side: input at time t
 * changes nothing that the model sends before t plus this, neither the messages nor their times. It
 * is a {@code double} field, or a method with no parameters, and is read once at the start. Other
 * engines ignore it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Lookahead {
  /**
   * The lookahead that every model has: input changes nothing that is sent in its own cycle. A
   * model that can promise no more declares this one, to say that the conservative engine may run
   * it all the same. Its partitions then agree on every cycle.
   */
  double NEXT_CYCLE = Double.MIN_VALUE;
}
