package org.flatdevs.generated.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an adapter, and tells later compilations which version of its model it was made for. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Adapts {
  /**
   * Identifies the version of the model.
   *
   * @return a hash of all that a parent's generated code may rely on
   */
  String fingerprint();

  /**
   * Keeps the names that a class file compiled without {@code -parameters} loses.
   *
   * @return for each function, its {@link Role} and then its parameters' names, with spaces between
   */
  String[] parameters() default {};
}
