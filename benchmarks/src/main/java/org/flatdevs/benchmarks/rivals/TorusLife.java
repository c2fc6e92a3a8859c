package org.flatdevs.benchmarks.rivals;

import java.util.SplittableRandom;

/** Life on a wrapped square, as a plain loop over two byte arrays. */
public final class TorusLife {
  private final int size;
  private byte[] now;
  private byte[] next;

  /** Makes a random soup, in which 35% of the cells live. */
  public TorusLife(int size) {
    this.size = size;
    now = new byte[size * size];
    next = new byte[size * size];
    SplittableRandom random = new SplittableRandom(1);
    for (int cell = 0; cell < now.length; cell++) {
      now[cell] = (byte) (random.nextInt(100) < 35 ? 1 : 0);
    }
  }

  /** 1 for a live cell, and 0 for a dead one. */
  public int at(int row, int column) {
    return now[row * size + column];
  }

  public void run(int generations) {
    for (int generation = 0; generation < generations; generation++) {
      for (int row = 0; row < size; row++) {
        stepRow((row + size - 1) % size * size, row * size, (row + 1) % size * size);
      }
      byte[] spare = now;
      now = next;
      next = spare;
    }
  }

  private void stepRow(int above, int own, int below) {
    for (int x = 0; x < size; x++) {
      int left = x == 0 ? size - 1 : x - 1;
      int right = x == size - 1 ? 0 : x + 1;
      int live =
          now[above + left]
              + now[above + x]
              + now[above + right]
              + now[own + left]
              + now[own + right]
              + now[below + left]
              + now[below + x]
              + now[below + right];
      next[own + x] = (byte) ((live | now[own + x]) == 3 ? 1 : 0);
    }
  }
}
