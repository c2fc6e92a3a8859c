package org.flatdevs.internal.kernel;

import org.flatdevs.Bag;

/** What the engines' bags share. */
public abstract class AbstractBag<T> implements Bag<T> {
  protected AbstractBag() {}

  @Override
  public final String toString() {
    return toList().toString();
  }
}
