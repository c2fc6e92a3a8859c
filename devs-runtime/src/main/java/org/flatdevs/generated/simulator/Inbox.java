package org.flatdevs.generated.simulator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.flatdevs.IndexedBag;
import org.flatdevs.TraceListener;
import org.flatdevs.generated.model.HeldOut;
import org.flatdevs.generated.model.SingleBag;
import org.flatdevs.internal.kernel.AbstractBag;
import org.flatdevs.internal.kernel.BagCursor;
import org.flatdevs.internal.misuse.PortMisuse;
import org.jspecify.annotations.Nullable;

/**
 * The bag of one input port in a straight-line kernel.
 *
 * @param <T> the type of the messages
 */
public final class Inbox<T> extends AbstractBag<T> implements IndexedBag<T> {

  private final StraightLineKernel kernel;
  private final int model;
  private final Messages messages = new Messages();
  private final BagCursor<T> reused = BagCursor.over(messages);
  private final BagCursor<T> empty = BagCursor.single(null, TraceListener.NO_INDEX);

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
   * Puts a message that a {@link HeldOut} held into a bag that stands in for this one.
   *
   * @param message the only one that the model has in the cycle
   * @return its bag
   */
  public SingleBag<T> only(T message) {
    if (size != 0) {
      // An Out that was kept from an earlier call has sent too, and the order of the two is lost.
      throw PortMisuse.keptOut();
    }
    return BagCursor.single(message, TraceListener.NO_INDEX);
  }

  /**
   * Stands in for this bag while the model's only message is for another port.
   *
   * @return an empty bag, which is valid until it is closed
   */
  public SingleBag<T> none() {
    if (size != 0) {
      throw PortMisuse.keptOut();
    }
    return empty.reopen();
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
      throw PortMisuse.emptyBag();
    }
    return requireNonNull(first);
  }

  /** An indexed port is in such a kernel only if nothing feeds it. */
  @Override
  public int indexAt(int position) {
    Objects.checkIndex(position, size());
    return TraceListener.NO_INDEX;
  }

  @Override
  public T messageAt(int position) {
    return messages.listed(Objects.checkIndex(position, size()), model);
  }

  /** The first loop of a call reuses one iterator, so that it never allocates. */
  @Override
  public Iterator<T> iterator() {
    kernel.requireReading(model);
    BagCursor<T> cursor = iterated ? BagCursor.over(messages) : reused;
    iterated = true;
    return cursor.start(model, 0, size);
  }

  private final class Messages implements BagCursor.Source<T> {
    @Override
    public T listed(int position, int reader) {
      kernel.requireReading(reader);
      return position == 0 ? requireNonNull(first) : rest.get(position - 1);
    }
  }
}
