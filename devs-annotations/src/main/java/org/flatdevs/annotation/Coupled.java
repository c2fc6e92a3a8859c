package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a coupled model, a record or a class. A field is a component if it holds a model, a sealed
 * type whose permitted types are all models, or arrays, {@code List}s and {@code Optional}s of
 * those. Other fields are parameters. Ports are declared on the class with {@link InPort} and
 * {@link OutPort}, and couplings with {@link Couple}.
 *
 * <p>For a model {@code X}, the processor generates {@code XSimulator} and {@code XPorts}.
 */
@Documented
// Assembly looks for this annotation, so that a subclass never runs with its parent's couplings.
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Coupled {
  /**
   * The formalism, which every coupled model in one tree must share.
   *
   * @return Parallel or Classic DEVS
   */
  Formalism formalism() default Formalism.PARALLEL;

  /**
   * In Classic DEVS, who wins a tie. Components that are not named follow in canonical order, and
   * the elements of a list go by index.
   *
   * @return names of components, the winner first
   */
  String[] priority() default {};
}
