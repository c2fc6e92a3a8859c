package org.flatdevs.generated.model;

import org.flatdevs.Bag;

/**
 * A bag of one message or none, for one call.
 *
 * @param <T> the type of the message
 */
public abstract class SingleBag<T> implements Bag<T> {
  /** Makes the runtime's bag. */
  protected SingleBag() {}

  /** Comes after the function that takes the bag. */
  public abstract void close();
}
