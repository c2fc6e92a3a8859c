package org.flatdevs.generated.simulator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.flatdevs.internal.kernel.AbstractBag;
import org.jspecify.annotations.Nullable;

/**
 * The bag of one input port in a straight-line kernel.
 *
 * @param <T> the type of the messages
 */
public final class Inbox<T> extends AbstractBag<T> {
  private final StraightLineKernel kernel;
  private final int model;
  private final Cursor reused = new Cursor();

  // Most bags hold one message, which has a field of its own. It stays referenced until the next
  // one overwrites it, since clearing it would cost a second write barrier.
  private @Nullable T first;
  private final List<T> rest = new ArrayList<>();
  private int size;
  private boolean iterated;

  /**
   * Makes an empty bag.
   *
   * @param kernel the kernel that it belongs to
   * @param model the number of the model that reads it
   */
  public Inbox(StraightLineKernel kernel, int model) {
    this.kernel = kernel;
    this.model = model;
  }

  /**
   * Delivers a message.
   *
   * @param message not null
   */
  public void add(T message) {
    kernel.delivered(1);
    if (size++ == 0) {
      first = message;
    } else {
      rest.add(message);
    }
  }

  /**
   * Looks for input, at any time.
   *
   * @return true if there is a message
   */
  public boolean hasMail() {
    return size != 0;
  }

  /** Empties the bag after its transition. */
  public void clear() {
    if (size > 1) {
      rest.clear();
    }
    size = 0;
    iterated = false;
  }

  @Override
  public int size() {
    kernel.requireReading(model);
    return size;
  }

  @Override
  public T first() {
    if (size() == 0) {
      throw empty();
    }
    return requireNonNull(first);
  }

  /** The first loop of a call reuses one iterator, so that it never allocates. */
  @Override
  public Iterator<T> iterator() {
    kernel.requireReading(model);
    Cursor cursor = iterated ? new Cursor() : reused;
    iterated = true;
    cursor.position = 0;
    return cursor;
  }

  private final class Cursor implements Iterator<T> {
    int position;

    @Override
    public boolean hasNext() {
      return position < size;
    }

    @Override
    public T next() {
      if (position >= size()) {
        throw new NoSuchElementException();
      }
      return position++ == 0 ? requireNonNull(first) : rest.get(position - 2);
    }
  }
}
