package org.flatdevs.internal.table;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.flatdevs.internal.kernel.AbstractBag;
import org.flatdevs.internal.kernel.AbstractKernel;

/** A view of one mailbox, which is pointed at another for each call. */
final class TableBag extends AbstractBag<Object> {
  private final AbstractKernel kernel;
  private final Mailboxes mail;
  private final Cursor reused = new Cursor();
  private int model;
  private int input;
  private boolean iterated;

  TableBag(AbstractKernel kernel, Mailboxes mail) {
    this.kernel = kernel;
    this.mail = mail;
  }

  TableBag of(int model, int input) {
    this.model = model;
    this.input = input;
    iterated = false;
    return this;
  }

  @Override
  public int size() {
    kernel.requireReading(model);
    return mail.size(input);
  }

  @Override
  public Object first() {
    if (size() == 0) {
      throw empty();
    }
    return mail.get(input, 0);
  }

  /** The first loop of a call reuses one iterator, so that it never allocates. */
  @Override
  public Iterator<Object> iterator() {
    Cursor cursor = iterated ? new Cursor() : reused;
    iterated = true;
    cursor.position = 0;
    cursor.end = size();
    return cursor;
  }

  private final class Cursor implements Iterator<Object> {
    int position;
    int end;

    @Override
    public boolean hasNext() {
      return position < end;
    }

    @Override
    public Object next() {
      if (position >= size()) {
        throw new NoSuchElementException();
      }
      return mail.get(input, position++);
    }
  }
}
