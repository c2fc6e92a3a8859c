package org.flatdevs.internal.table;

import java.util.Arrays;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.kernel.Clock;

/**
 * The models that are due at a later time, in an indexed 4-ary heap. The four children of an entry
 * lie side by side, so finding the least reads one cache line, and the heap is half as deep as a
 * binary one.
 */
final class Schedule {
  /** Each model's place in the heap plus one, or zero. */
  private final int[] places;

  private long[] times = new long[16];
  private int[] models = new int[16];
  private int size;

  Schedule(int modelCount) {
    places = new int[modelCount];
  }

  long next() {
    return size == 0 ? Clock.NEVER : times[0];
  }

  /** Moves the models that are due at {@code now} to a list, in no set order. */
  void takeDue(long now, IntList due) {
    while (size > 0 && times[0] == now) {
      due.add(models[0]);
      remove(models[0]);
    }
  }

  void set(int model, long time) {
    int place = places[model] - 1;
    if (place < 0) {
      if (size == times.length) {
        int capacity = Math.min(places.length, 2 * size);
        times = Arrays.copyOf(times, capacity);
        models = Arrays.copyOf(models, capacity);
      }
      siftUp(size++, model, time);
    } else if (time != times[place]) {
      move(place, model, time);
    }
  }

  void remove(int model) {
    int place = places[model] - 1;
    if (place >= 0) {
      places[model] = 0;
      if (place != --size) {
        move(place, models[size], times[size]);
      }
    }
  }

  private void move(int place, int model, long time) {
    if (time < times[place]) {
      siftUp(place, model, time);
    } else {
      siftDown(place, model, time);
    }
  }

  private void siftUp(int from, int model, long time) {
    int hole = from;
    while (hole > 0 && times[(hole - 1) >> 2] > time) {
      int parent = (hole - 1) >> 2;
      put(hole, models[parent], times[parent]);
      hole = parent;
    }
    put(hole, model, time);
  }

  private void siftDown(int from, int model, long time) {
    int hole = from;
    for (int first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + 4, size); child++) {
        if (times[child] < times[least]) {
          least = child;
        }
      }
      if (times[least] >= time) {
        break;
      }
      put(hole, models[least], times[least]);
      hole = least;
    }
    put(hole, model, time);
  }

  private void put(int place, int model, long time) {
    times[place] = time;
    models[place] = model;
    places[model] = place + 1;
  }
}
