package org.flatdevs.internal.kernel;

import java.util.NoSuchElementException;
import org.flatdevs.Bag;

/** What the engines' bags share. */
public abstract class AbstractBag<T> implements Bag<T> {
  protected AbstractBag() {}

  public static NoSuchElementException empty() {
    return new NoSuchElementException("The bag is empty.");
  }

  @Override
  public final String toString() {
    return toList().toString();
  }
}
