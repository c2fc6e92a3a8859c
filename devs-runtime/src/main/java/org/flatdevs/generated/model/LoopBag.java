package org.flatdevs.generated.model;

import org.flatdevs.IndexedBag;
import org.jspecify.annotations.Nullable;

/**
 * An input port as a {@link TypeLoop} holds it. It is a class, so that the JIT needs no test of its
 * type.
 *
 * @param <T> the type of the messages
 */
public abstract class LoopBag<T> implements IndexedBag<T> {
  /** Makes the runtime's bag. */
  protected LoopBag() {}

  /**
   * Comes before a function that takes the bag.
   *
   * @param model the number of the model whose function it is
   */
  public abstract void open(int model);

  /** Comes after that function. */
  public abstract void close();

  /**
   * Gives a bag that stands in for this one, in a cycle that has one message.
   *
   * @param message that message, or null if it is for another port
   * @return the bag for one call
   */
  public abstract SingleBag<T> only(@Nullable Object message);
}
