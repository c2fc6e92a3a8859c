package org.flatdevs;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** The bag that {@link Bag#of} and {@link IndexedBag#of} make. */
record ListBag<T>(List<T> messages, List<Integer> indices) implements IndexedBag<T> {
  ListBag(List<T> messages) {
    this(messages, Collections.nCopies(messages.size(), TraceListener.NO_INDEX));
  }

  @Override
  public int indexAt(int position) {
    return indices.get(position);
  }

  @Override
  public T messageAt(int position) {
    return messages.get(position);
  }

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
