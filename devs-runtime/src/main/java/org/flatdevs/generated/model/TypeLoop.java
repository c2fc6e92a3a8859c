package org.flatdevs.generated.model;

import org.jspecify.annotations.Nullable;

/**
 * Runs models of one atomic type, with direct calls. It is given up to 64 of them at once, as the
 * bits of a {@code long}: bit {@code b} stands for the model with the number {@code first + b}.
 */
public abstract class TypeLoop {
  /** Makes the loop of a generated subclass. */
  protected TypeLoop() {}

  /**
   * Runs some output functions, in order.
   *
   * @param models every model by its number
   * @param first the number that bit 0 stands for
   * @param firing the models whose output is due
   * @throws Throwable whatever a model throws
   */
  public abstract void outputs(Object[] models, int first, long firing) throws Throwable;

  /**
   * Makes some transitions in order, and plans each model's next event.
   *
   * @param models every model by its number
   * @param first the number that bit 0 stands for
   * @param firing the models that have fired
   * @param withMail the models that have input
   * @return the models that are due again at once
   * @throws Throwable whatever a model throws
   */
  public abstract long transitions(Object[] models, int first, long firing, long withMail)
      throws Throwable;

  /**
   * Runs one output function.
   *
   * @param instance the model
   * @param number its number
   * @throws Throwable whatever the model throws
   */
  public abstract void output(Object instance, int number) throws Throwable;

  /**
   * Runs the output function of the one model that fires in a cycle.
   *
   * @param instance the model
   * @param number its number
   * @return a message that {@link LoopOut#pick} chose and that is not yet delivered, or null
   * @throws Throwable whatever the model throws
   */
  public @Nullable Object outputAlone(Object instance, int number) throws Throwable {
    output(instance, number);
    return null;
  }

  /**
   * Makes the external transition for the one message of a cycle, and plans the model's next event.
   *
   * @param instance the model
   * @param number its number
   * @param port the number of the input port
   * @param message the message
   * @return whether it is due at once
   * @throws Throwable whatever the model throws
   */
  public abstract boolean receive(Object instance, int number, int port, Object message)
      throws Throwable;

  /**
   * Makes one internal transition, and plans the model's next event.
   *
   * @param instance the model
   * @param number its number
   * @return whether it is due again at once
   * @throws Throwable whatever the model throws
   */
  public abstract boolean internal(Object instance, int number) throws Throwable;

  /**
   * Makes one external transition, and plans the model's next event.
   *
   * @param instance the model
   * @param number its number
   * @return whether it is due at once
   * @throws Throwable whatever the model throws
   */
  public abstract boolean external(Object instance, int number) throws Throwable;
}
