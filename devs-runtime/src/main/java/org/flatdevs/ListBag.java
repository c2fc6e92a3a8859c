package org.flatdevs;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** The bag that {@link Bag#of} makes. */
record ListBag<T>(List<T> messages) implements Bag<T> {
  @Override
  public int size() {
    return messages.size();
  }

  @Override
  public T first() {
    if (messages.isEmpty()) {
      throw new NoSuchElementException("The bag is empty.");
    }
    return messages.get(0);
  }

  @Override
  public Iterator<T> iterator() {
    return messages.iterator();
  }

  @Override
  public String toString() {
    return messages.toString();
  }
}
