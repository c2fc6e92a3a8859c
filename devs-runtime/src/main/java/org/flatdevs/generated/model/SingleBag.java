package org.flatdevs.generated.model;

import org.flatdevs.IndexedBag;

/**
 * A bag of one message or none, for one call.
 *
 * @param <T> the type of the message
 */
public abstract class SingleBag<T> implements IndexedBag<T> {
  /** Makes the runtime's bag. */
  protected SingleBag() {}

  /** Comes after the function that takes the bag. */
  public abstract void close();
}
