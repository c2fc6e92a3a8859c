package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an atomic model. Its fields are its state, and its functions are the members marked {@link
 * TimeAdvance} or {@link NextTime}, {@link Output}, {@link DeltaInt}, {@link DeltaExt} and {@link
 * Confluent}, declared or inherited. Each is optional, and none may be private or static.
 *
 * <p>For a model {@code X}, the processor generates {@code XSimulator} and {@code XPorts}.
 */
@Documented
// Assembly looks for this annotation, so that a subclass never runs with its parent's functions.
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Atomic {
  /**
   * What happens when input arrives just as the model is due, if it has no {@link Confluent}.
   *
   * @return the order of the two transitions
   */
  Collision collision() default Collision.INTERNAL_FIRST;
}
