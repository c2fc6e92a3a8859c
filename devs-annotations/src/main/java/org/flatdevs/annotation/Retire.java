package org.flatdevs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Removes a member from a {@code Population} of this coupled model for each message from a source.
 * The member retires after the cycle in which the message was sent.
 *
 * <pre>{@code
 * @Retire(from = "guests[k].left", member = "guests[k]")
 * }</pre>
 */
@Documented
@Repeatable(Retire.List.class)
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Retire {
  /**
   * Where the messages come from, written as in {@link Couple#from}.
   *
   * @return input ports of this model, or output ports of its components or members
   */
  String[] from();

  /**
   * The member.
   *
   * @return the population with a variable of {@link #from} as its key, or with {@code *} for all
   */
  String member();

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
    Retire[] value();
  }
}
