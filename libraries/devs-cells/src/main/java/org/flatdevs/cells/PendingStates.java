package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The states that a tile's cells have yet to publish.
 *
 * <p>Each is an entry in a pool of arrays, where entry 0 stands for none. A cell's entries are a
 * list in order of time. Entries that are added one after another for the same tick form a batch,
 * and a heap holds the batches, so that cells with equal delays cost one heap operation between
 * them. A dropped entry stays in its batch with no state, until it is met or they are many.
 */
final class PendingStates {
  /** The tick of a state that is never published. */
  static final long NEVER = Long.MAX_VALUE;

  /** Takes one entry. */
  interface Visitor {
    void visit(int slot, Object state);
  }

  /** The entries as plain data, in order of tick and then of slot. */
  @SuppressWarnings("ArrayRecordComponent") // The arrays are copies, and nothing compares them.
  record Saved(long[] ticks, int[] slots, Object[] states) {}

  private static final int[] NO_INTS = {};

  private final int slots;

  /** For each slot, its entry that is due last. It is empty until one is added. */
  private int[] latest = NO_INTS;

  private long[] tick = {};
  private int[] slot = NO_INTS;
  private @Nullable Object[] state = {};
  private int[] earlier = NO_INTS;
  private int[] later = NO_INTS;

  /** The next entry of the batch, or of the free list. */
  private int[] next = NO_INTS;

  private int free;
  private int used = 1;
  private int live;
  private int dropped;

  /** The first entry of each batch. */
  private int[] heap = NO_INTS;

  private int batches;

  /** The last entry of the batch that was added to last, if it is still in the heap. */
  private int open;

  PendingStates(int slots) {
    this.slots = slots;
  }

  /** When the first entry is due. It is right after {@link #tidy}. */
  long firstTick() {
    return batches == 0 ? NEVER : tick[heap[0]];
  }

  void add(int cell, long due, Object published, DelayKind kind) {
    if (latest.length == 0) {
      latest = new int[slots];
    }
    int before = latest[cell];
    int after = 0;
    while (before != 0 && (kind == DelayKind.INERTIAL || tick[before] >= due)) {
      int passed = before;
      before = earlier[passed];
      if (kind == DelayKind.TRANSPORT && tick[passed] > due) {
        after = passed;
      } else {
        unlink(passed);
        dropped++;
      }
    }
    if (due != NEVER) {
      int entry = newEntry();
      tick[entry] = due;
      slot[entry] = cell;
      state[entry] = published;
      link(entry, before, after);
      join(entry);
    }
  }

  private int newEntry() {
    if (free != 0) {
      int entry = free;
      free = next[entry];
      return entry;
    }
    if (used >= tick.length) {
      int capacity = 2 * used + 14;
      tick = Arrays.copyOf(tick, capacity);
      slot = Arrays.copyOf(slot, capacity);
      state = Arrays.copyOf(state, capacity);
      earlier = Arrays.copyOf(earlier, capacity);
      later = Arrays.copyOf(later, capacity);
      next = Arrays.copyOf(next, capacity);
    }
    return used++;
  }

  private void link(int entry, int before, int after) {
    earlier[entry] = before;
    later[entry] = after;
    later[before] = entry;
    if (after == 0) {
      latest[slot[entry]] = entry;
    } else {
      earlier[after] = entry;
    }
    live++;
  }

  private void unlink(int entry) {
    later[earlier[entry]] = later[entry];
    if (later[entry] == 0) {
      latest[slot[entry]] = earlier[entry];
    } else {
      earlier[later[entry]] = earlier[entry];
    }
    state[entry] = null;
    live--;
  }

  private void join(int entry) {
    next[entry] = 0;
    if (open != 0 && tick[open] == tick[entry]) {
      next[open] = entry;
    } else {
      if (batches == heap.length) {
        heap = Arrays.copyOf(heap, 2 * batches + 4);
      }
      int place = batches++;
      for (; place > 0 && tick[heap[(place - 1) / 2]] > tick[entry]; place = (place - 1) / 2) {
        heap[place] = heap[(place - 1) / 2];
      }
      heap[place] = entry;
    }
    open = entry;
  }

  /** Takes the first entry off the heap, and frees it. */
  private void removeFirst() {
    int entry = heap[0];
    if (next[entry] != 0) {
      heap[0] = next[entry];
    } else {
      open = open == entry ? 0 : open;
      int moved = heap[--batches];
      int place = 0;
      for (int child = 1; child < batches; child = 2 * place + 1) {
        child += child + 1 < batches && tick[heap[child + 1]] < tick[heap[child]] ? 1 : 0;
        if (tick[heap[child]] >= tick[moved]) {
          break;
        }
        heap[place] = heap[child];
        place = child;
      }
      heap[place] = moved;
    }
    next[entry] = free;
    free = entry;
  }

  /**
   * Visits the entries that are due at a tick, in no fixed order, and changes nothing. None may be
   * due before it.
   */
  void peek(long now, Visitor visitor) {
    peek(0, now, visitor);
  }

  private void peek(int place, long now, Visitor visitor) {
    if (place < batches && tick[heap[place]] == now) {
      for (int entry = heap[place]; entry != 0; entry = next[entry]) {
        Object published = state[entry];
        if (published != null) {
          visitor.visit(slot[entry], published);
        }
      }
      peek(2 * place + 1, now, visitor);
      peek(2 * place + 2, now, visitor);
    }
  }

  /** Removes the entries that are due at a tick, and visits them in no fixed order. */
  void take(long now, Visitor visitor) {
    while (firstTick() == now) {
      int entry = heap[0];
      Object published = state[entry];
      if (published == null) {
        dropped--;
      } else {
        unlink(entry);
        visitor.visit(slot[entry], published);
      }
      removeFirst();
    }
  }

  /** Ends a round. It keeps the memory in proportion to the entries that still count. */
  void tidy() {
    while (batches > 0 && state[heap[0]] == null) {
      dropped--;
      removeFirst();
    }
    if (dropped > live + 1024) {
      restore(save());
    }
  }

  private void clear() {
    latest = slot = earlier = later = next = heap = NO_INTS;
    tick = new long[0];
    state = new Object[0];
    free = live = dropped = batches = open = 0;
    used = 1;
  }

  Saved save() {
    Integer[] order =
        IntStream.range(1, used)
            .filter(entry -> state[entry] != null)
            .boxed()
            .toArray(Integer[]::new);
    Arrays.sort(
        order,
        Comparator.<Integer>comparingLong(entry -> tick[entry])
            .thenComparingInt(entry -> slot[entry]));
    Saved saved =
        new Saved(new long[order.length], new int[order.length], new Object[order.length]);
    for (int i = 0; i < order.length; i++) {
      saved.ticks[i] = tick[order[i]];
      saved.slots[i] = slot[order[i]];
      saved.states[i] = requireNonNull(state[order[i]]);
    }
    return saved;
  }

  void restore(Saved saved) {
    clear();
    for (int i = 0; i < saved.ticks.length; i++) {
      add(saved.slots[i], saved.ticks[i], saved.states[i], DelayKind.TRANSPORT);
    }
  }
}
