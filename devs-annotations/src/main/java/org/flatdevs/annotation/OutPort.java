package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an output port: on a coupled model's class, or on an {@code Out} or {@code IndexedOut}
 * parameter of {@link Output}.
 */
@Documented
@Repeatable(OutPort.List.class)
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PARAMETER})
public @interface OutPort {
  /**
   * The port's name, a Java identifier. On a parameter it defaults to the parameter's name.
   *
   * @return the name
   */
  String value() default "";

  /**
   * The type of a coupled model's port. Left out, it is the widest of its sources inside the model.
   *
   * @return the class of the messages
   */
  Class<?> type() default void.class;

  /**
   * Whether each message on a coupled model's port has an index, so that couplings write it as
   * {@code out[k]}. A parameter says so by being an {@code IndexedOut}.
   *
   * @return true for an indexed port
   */
  boolean indexed() default false;

  /** Holds repeated ports. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the ports
     */
    OutPort[] value();
  }
}
