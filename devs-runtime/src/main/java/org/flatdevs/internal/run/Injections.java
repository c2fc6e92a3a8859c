package org.flatdevs.internal.run;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.flatdevs.internal.kernel.Clock;

/** The input that waits for the root model, by time and then as it was given. */
final class Injections {
  record Injection(long tick, long sequence, int port, Object message)
      implements Comparable<Injection> {
    @Override
    public int compareTo(Injection other) {
      return tick != other.tick
          ? Long.compare(tick, other.tick)
          : Long.compare(sequence, other.sequence);
    }
  }

  private final PriorityQueue<Injection> queue = new PriorityQueue<>();

  /** How far each source of input has been read, which goes back and forth with the queue. */
  final Map<Object, Long> bookmarks = new HashMap<>();

  private long added;
  private long next = Clock.NEVER;

  void add(long tick, int port, Object message) {
    queue.add(new Injection(tick, added++, port, message));
    next = Math.min(next, tick);
  }

  long next() {
    return next;
  }

  Injection take() {
    Injection first = queue.remove();
    next = queue.isEmpty() ? Clock.NEVER : queue.element().tick();
    return first;
  }

  long taken() {
    return added - queue.size();
  }

  /** Makes this queue the same as another. */
  void copy(Injections other) {
    queue.clear();
    queue.addAll(other.queue);
    bookmarks.clear();
    bookmarks.putAll(other.bookmarks);
    added = other.added;
    next = other.next;
  }
}
