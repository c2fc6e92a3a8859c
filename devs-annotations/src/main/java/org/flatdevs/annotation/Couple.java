package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Couples each endpoint of {@link #from} to each endpoint of {@link #to}. An endpoint is one of:
 *
 * <ul>
 *   <li>{@code "jobs"}, a port of this coupled model;
 *   <li>{@code "server.done"}, a port of a component;
 *   <li>{@code "servers[*].done"} or {@code "servers[0].done"}, a port of every element or of one;
 *   <li>{@code "stages[i+1].in"}, a pattern: one coupling for each {@code i} where both ends exist;
 *   <li>{@code "dispatcher.assigned[i]"}, an index of an indexed port, as a source or as a target.
 * </ul>
 */
@Documented
@Repeatable(Couple.List.class)
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Couple {
  /**
   * Where messages come from.
   *
   * @return input ports of this model, or output ports of its components
   */
  String[] from();

  /**
   * Where messages go.
   *
   * @return output ports of this model, or input ports of its components
   */
  String[] to();

  /**
   * A Z function, which translates each message. It must be pure, since an engine may call it any
   * number of times.
   *
   * @return the name of a method of this class with one parameter
   */
  String via() default "";

  /**
   * The values of the index variables, for a graph that no pattern describes. The method runs once,
   * at assembly.
   *
   * @return the name of a method {@code void name(Links links)} of this class
   */
  String links() default "";

  /** Holds repeated couplings. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the couplings
     */
    Couple[] value();
  }
}
