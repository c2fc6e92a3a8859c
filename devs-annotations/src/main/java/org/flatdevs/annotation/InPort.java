package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an input port: on a coupled model's class, or on a {@code Bag} parameter of {@link
 * DeltaExt} or {@link Confluent}.
 */
@Documented
@Repeatable(InPort.List.class)
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PARAMETER})
public @interface InPort {
  /**
   * The port's name, a Java identifier. On a parameter it defaults to the parameter's name.
   *
   * @return the name
   */
  String value() default "";

  /**
   * The type of a coupled model's port. Left out, it is the narrowest of its targets inside the
   * model.
   *
   * @return the class of the messages
   */
  Class<?> type() default void.class;

  /**
   * Whether each message on a coupled model's port has an index, so that couplings write it as
   * {@code in[k]}. A parameter says so by being an {@code IndexedBag}.
   *
   * @return true for an indexed port
   */
  boolean indexed() default false;

  /**
   * Whether a parent may leave this port uncoupled with no warning, as long as it feeds some other
   * input of the model, or gives the model the type argument {@code Void} to say that it takes
   * none.
   *
   * @return true for a port that only some uses of the model need
   */
  boolean optional() default false;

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
    InPort[] value();
  }
}
