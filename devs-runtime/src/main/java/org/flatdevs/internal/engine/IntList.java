package org.flatdevs.internal.engine;

import java.util.Arrays;

/** A growable list of ints. Reads are not checked against the size. */
public final class IntList {
  private int[] values;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    values = new int[Math.max(1, capacity)];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      grow(size + 1);
    }
    values[size++] = value;
  }

  /** Appends slots that the caller will set, and returns the index of the first. */
  public int reserve(int count) {
    if (size + count > values.length) {
      grow(size + count);
    }
    size += count;
    return size - count;
  }

  public int removeLast() {
    return values[--size];
  }

  public void clear() {
    size = 0;
  }

  /** The backing array, for loops. It is replaced when the list grows. */
  public int[] array() {
    return values;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Gives back the room that was kept for growth. */
  public void trim() {
    values = Arrays.copyOf(values, Math.max(1, size));
  }

  private void grow(int needed) {
    values = Arrays.copyOf(values, Math.max(needed, values.length * 2));
  }
}
