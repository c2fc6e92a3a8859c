package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a member to a {@code Population} of this coupled model for each message from a source. The
 * member is born after the cycle in which the message was sent.
 *
 * <pre>{@code
 * @Spawn(from = "door.arrivals", into = "guests", by = "guestOf")
 * }</pre>
 */
@Documented
@Repeatable(Spawn.List.class)
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Spawn {
  /**
   * Where the messages come from, written as in {@link Couple#from}.
   *
   * @return input ports of this model, or output ports of its components or members
   */
  String[] from();

  /**
   * The population.
   *
   * @return its name, with an index for each list that it lies in
   */
  String into();

  /**
   * The method that makes a member. It takes the message, and may take the member's {@code int} key
   * after it. It must do nothing but make a new instance.
   *
   * @return the name of a method of this class
   */
  String by();

  /** Holds repeated rules. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the rules
     */
    Spawn[] value();
  }
}
