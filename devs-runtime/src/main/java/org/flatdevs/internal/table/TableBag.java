package org.flatdevs.internal.table;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.kernel.AbstractBag;
import org.flatdevs.internal.kernel.AbstractKernel;

/** A view of one mailbox, which is pointed at another for each call. */
final class TableBag extends AbstractBag<Object> {
  private final AbstractKernel kernel;
  private final Mailboxes mail;
  private final IntList numbers = new IntList();
  private final Cursor reused = new Cursor();
  private int model;
  private int input;
  private boolean listed;

  TableBag(AbstractKernel kernel, Mailboxes mail) {
    this.kernel = kernel;
    this.mail = mail;
  }

  TableBag of(int model, int input) {
    this.model = model;
    this.input = input;
    listed = false;
    return this;
  }

  @Override
  public int size() {
    kernel.requireReading(model);
    return mail.size(input);
  }

  @Override
  public Object first() {
    int size = size();
    if (size == 0) {
      throw empty();
    }
    // Listing a large bag once keeps repeated calls from walking it again.
    return size <= 4 ? mail.first(input) : iterator().next();
  }

  /** The first loop of a call reuses one iterator, so that it never allocates. */
  @Override
  public Iterator<Object> iterator() {
    kernel.requireReading(model);
    if (listed) {
      return new Cursor();
    }
    listed = true;
    mail.list(input, numbers);
    reused.position = 0;
    return reused;
  }

  private final class Cursor implements Iterator<Object> {
    int position;

    @Override
    public boolean hasNext() {
      kernel.requireReading(model);
      return position < numbers.size();
    }

    @Override
    public Object next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return mail.message(numbers.get(position++));
    }
  }
}
