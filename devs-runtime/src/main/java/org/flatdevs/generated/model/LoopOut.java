package org.flatdevs.generated.model;

import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.jspecify.annotations.Nullable;

/**
 * An output port as a {@link TypeLoop} holds it. It is a class, so that the JIT needs no test of
 * its type.
 *
 * @param <T> the type of the messages
 */
public abstract class LoopOut<T> implements Out<T>, IndexedOut<T> {
  /** Makes the runtime's port. */
  protected LoopOut() {}

  /**
   * Comes before a function that takes the port.
   *
   * @param model the number of the model whose function it is
   */
  public abstract void open(int model);

  /** Comes after that function. */
  public abstract void close();

  /**
   * Comes instead of {@link #open} for a model that fires alone.
   *
   * @param model the number of the model whose function it is
   * @return the port for that call
   */
  public abstract HeldOut<T> hold(int model);

  /**
   * Comes instead of {@link #close} after such a call. The kernel takes one message as an argument,
   * so any other is delivered here.
   *
   * @param held what this port held, or null
   * @param earlier what an earlier port gave, or null
   * @return the message for the kernel, or null
   */
  public abstract @Nullable Object pick(@Nullable Object held, @Nullable Object earlier);
}
