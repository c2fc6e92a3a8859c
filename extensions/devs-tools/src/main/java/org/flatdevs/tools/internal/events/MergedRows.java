package org.flatdevs.tools.internal.events;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.flatdevs.InputPort;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * One pass over several files, which gives their events by tick, and then by the order of the
 * files.
 */
final class MergedRows implements Closeable {
  /** A file, and the ports that it may feed. */
  record Input(Dialect dialect, List<InputPort<?>> ports, Set<String> indexed) {}

  private record Head(int file, EventRows.Row row) {}

  private final List<EventRows> files = new ArrayList<>();
  private final PriorityQueue<Head> heads =
      new PriorityQueue<>(
          Comparator.<Head>comparingLong(head -> head.row.tick()).thenComparingInt(Head::file));

  MergedRows(List<Input> inputs, Clock clock) {
    try {
      for (Input input : inputs) {
        files.add(open(input, clock));
        read(files.size() - 1);
      }
    } catch (RuntimeException refused) {
      close();
      throw refused;
    }
  }

  private static EventRows open(Input input, Clock clock) {
    try {
      return new EventRows(input.dialect, input.ports, input.indexed, clock);
    } catch (IOException failure) {
      throw Mistake.cannot("read", input.dialect.file(), failure);
    }
  }

  /** The tick of the next event, or {@link Clock#NEVER} at the end. */
  long nextTick() {
    return heads.isEmpty() ? Clock.NEVER : heads.element().row.tick();
  }

  EventRows.Row take() {
    Head first = heads.remove();
    read(first.file);
    return first.row;
  }

  private void read(int file) {
    EventRows.Row row = files.get(file).next();
    if (row != null) {
      heads.add(new Head(file, row));
    }
  }

  @Override
  public void close() {
    files.forEach(EventRows::close);
  }
}
