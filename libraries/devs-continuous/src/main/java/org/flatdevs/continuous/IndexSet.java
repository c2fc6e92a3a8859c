package org.flatdevs.continuous;

import java.util.Arrays;

/**
 * A set of small numbers, in the order in which they came. Nothing that it does costs more than its
 * size.
 */
final class IndexSet {
  private final int[] members;
  private final boolean[] isMember;
  private int size;

  IndexSet(int bound) {
    members = new int[bound];
    isMember = new boolean[bound];
  }

  void add(int index) {
    if (!isMember[index]) {
      isMember[index] = true;
      members[size++] = index;
    }
  }

  boolean contains(int index) {
    return isMember[index];
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  void sort() {
    Arrays.sort(members, 0, size);
  }

  void clear() {
    while (size > 0) {
      isMember[members[--size]] = false;
    }
  }
}
