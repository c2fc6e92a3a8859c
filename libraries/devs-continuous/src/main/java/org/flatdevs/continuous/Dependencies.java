package org.flatdevs.continuous;

import java.util.Arrays;

/** Which variables each of some expressions has ever read. It is the sparsity of the equations. */
final class Dependencies {

  /** For each variable and for each expression, a count and then that many numbers. */
  private final int[][] readers;

  private final int[][] reads;

  /** For each variable, an expression that is known to read it. */
  private final int[] marks;

  private int current = -1;

  Dependencies(int variables, int expressions) {
    readers = new int[variables][1];
    reads = new int[expressions][1];
    marks = new int[variables];
    Arrays.fill(marks, -1);
  }

  /** The reads that follow are this expression's. */
  void begin(int expression) {
    current = expression;
    int[] known = reads[expression];
    for (int i = 1; i <= known[0]; i++) {
      marks[known[i]] = expression;
    }
  }

  void noteRead(int variable) {
    if (marks[variable] != current) {
      marks[variable] = current;
      readers[variable] = plus(readers[variable], current);
      reads[current] = plus(reads[current], variable);
    }
  }

  private static int[] plus(int[] list, int number) {
    int[] roomy = list[0] + 1 < list.length ? list : Arrays.copyOf(list, 2 * list.length + 1);
    roomy[++roomy[0]] = number;
    return roomy;
  }

  void addReaders(int variable, IndexSet expressions) {
    int[] known = readers[variable];
    for (int i = 1; i <= known[0]; i++) {
      expressions.add(known[i]);
    }
  }

  int[] readBy(int expression) {
    return Arrays.copyOfRange(reads[expression], 1, reads[expression][0] + 1);
  }
}
