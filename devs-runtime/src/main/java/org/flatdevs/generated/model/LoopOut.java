package org.flatdevs.generated.model;

import org.flatdevs.IndexedOut;
import org.flatdevs.Out;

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
}
