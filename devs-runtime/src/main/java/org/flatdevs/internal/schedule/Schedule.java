package org.flatdevs.internal.schedule;

import org.flatdevs.internal.engine.Clock;

/**
 * The models that are due at a later time. Those due soon are in a small heap, which stays in the
 * processor's cache. The rest wait unsorted in a wheel, and move to the heap a batch at a time.
 */
public final class Schedule {
  /** Hears of the models that are about to fall due. */
  public interface Upcoming {
    void prepare(Schedule schedule, int[] models, int first, int count);
  }

  /** The wheel tops the heap up to this many. */
  private static final int BATCH = 16;

  /** A heap of this many is as quick as the wheel. */
  private static final int SMALL = 64;

  /** Each model's place: above zero in the heap, below zero in the wheel, or else zero. */
  private final int[] places;

  private final Heap heap;
  private final Wheel wheel;
  private final Upcoming upcoming;

  /** Times before this are in the heap. */
  private long horizon;

  public Schedule(int models, Upcoming upcoming) {
    this.upcoming = upcoming;
    places = new int[models];
    heap = new Heap(places);
    wheel = new Wheel(places);
    horizon = models <= SMALL ? Clock.NEVER : 0;
  }

  /** The earliest time, or {@link Clock#NEVER}. */
  public long next() {
    if (heap.isEmpty() && !wheel.isEmpty()) {
      refill();
    }
    return heap.next();
  }

  /** Whether another model is due at the time of the one that was just taken. */
  public boolean isNext(long time) {
    return heap.next() == time;
  }

  /** Removes a model that is due at {@link #next}, which must have been asked. */
  public int take() {
    return heap.take();
  }

  /** When a model is due, or {@link Clock#NEVER}. */
  public long timeOf(int model) {
    int place = places[model];
    if (place == 0) {
      return Clock.NEVER;
    }
    return place > 0 ? heap.timeAt(place) : wheel.timeAt(place);
  }

  public void set(int model, long time) {
    if (time == timeOf(model)) {
      return;
    }
    remove(model);
    if (time < horizon) {
      heap.add(model, time);
    } else {
      wheel.add(model, time);
    }
  }

  public void remove(int model) {
    int place = places[model];
    if (place != 0) {
      places[model] = 0;
      if (place > 0) {
        heap.removeAt(place);
      } else {
        wheel.removeAt(place);
      }
    }
  }

  private void refill() {
    do {
      horizon = wheel.moveEarliestTo(heap);
    } while (heap.size() < BATCH && !wheel.isEmpty());
    upcoming.prepare(this, heap.models(), 1, heap.size());
  }
}
