package org.flatdevs.internal.kernel;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.flatdevs.TraceListener;
import org.flatdevs.generated.model.SingleBag;
import org.flatdevs.internal.misuse.PortMisuse;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of every bag of the flat engine, and also the bag of a single message.
 *
 * <p>One class has both jobs so that the JIT of JDK 17 can remove such a bag altogether. It cannot
 * if the bag is held by an iterator, or if a model's loop has met iterators of two classes.
 */
@SuppressWarnings("IterableAndIterator") // Only the first iterator is the bag itself.
public final class BagCursor<T> extends SingleBag<T> implements Iterator<T> {
  /** A bag that lists its messages by position. */
  public interface Source<T> {
    /** Throws unless the bag is open to that model. */
    T listed(int position, int reader);
  }

  private final @Nullable Source<T> source;
  private final @Nullable T only;
  private final int index;
  private int reader;
  private int position;
  private int end;
  private boolean isIterated;
  private boolean isClosed;

  private BagCursor(@Nullable Source<T> source, @Nullable T only, int index) {
    this.index = index;
    this.source = source;
    this.only = only;
  }

  /** A bag of one message, or for null of none. */
  public static <T> BagCursor<T> single(@Nullable T message, int index) {
    return new BagCursor<>(null, message, index);
  }

  /** An iterator that may be used again and again, each time after {@link #start}. */
  public static <T> BagCursor<T> over(Source<T> source) {
    return new BagCursor<>(source, null, TraceListener.NO_INDEX);
  }

  /** Lets an empty bag serve another call. */
  public BagCursor<T> reopen() {
    isClosed = false;
    isIterated = false;
    return this;
  }

  public BagCursor<T> start(int model, int first, int last) {
    reader = model;
    position = first;
    end = last;
    return this;
  }

  /** Where in its source a message lies that is some way ahead of this iterator. */
  public int placeOf(int ahead) {
    return position + Objects.checkIndex(ahead, end - position);
  }

  @Override
  public int indexAt(int at) {
    Objects.checkIndex(at, size());
    return index;
  }

  @Override
  public T messageAt(int at) {
    Objects.checkIndex(at, size());
    return first();
  }

  @Override
  public void close() {
    isClosed = true;
  }

  @Override
  public int size() {
    if (isClosed) {
      throw PortMisuse.keptBag();
    }
    return only == null ? 0 : 1;
  }

  @Override
  public T first() {
    if (size() == 0 || only == null) {
      throw PortMisuse.emptyBag();
    }
    return only;
  }

  @Override
  public Iterator<T> iterator() {
    int size = size();
    if (isIterated) {
      return single(only, index).start(0, 0, size);
    }
    isIterated = true;
    end = size;
    return this;
  }

  @Override
  public boolean hasNext() {
    return position < end;
  }

  @Override
  public T next() {
    if (position >= end) {
      throw new NoSuchElementException();
    }
    position++;
    if (source != null) {
      return source.listed(position - 1, reader);
    }
    // A call to first() would not be inlined where other bags are the rule.
    if (isClosed || only == null) {
      throw PortMisuse.keptBag();
    }
    return only;
  }

  @Override
  public String toString() {
    return source == null ? toList().toString() : "an iterator over a bag";
  }
}
