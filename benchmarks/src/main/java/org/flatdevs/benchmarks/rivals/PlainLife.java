package org.flatdevs.benchmarks.rivals;

import java.util.SplittableRandom;

/** Life on a square array, a generation at a time. */
public final class PlainLife {
  private final boolean[][] alive;

  /** Makes a random soup, in which a third of the cells live. */
  public PlainLife(int size) {
    alive = new boolean[size][size];
    SplittableRandom random = new SplittableRandom(1);
    for (boolean[] row : alive) {
      for (int x = 0; x < size; x++) {
        row[x] = random.nextInt(3) == 0;
      }
    }
  }

  private PlainLife(PlainLife before) {
    int size = before.alive.length;
    alive = new boolean[size][size];
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        int block = before.liveInBlock(x, y);
        alive[y][x] = block == 3 || (block == 4 && before.alive[y][x]);
      }
    }
  }

  public PlainLife after(int generations) {
    PlainLife life = this;
    for (int generation = 0; generation < generations; generation++) {
      life = new PlainLife(life);
    }
    return life;
  }

  private int liveInBlock(int x, int y) {
    int count = 0;
    for (int row = Math.max(0, y - 1); row < Math.min(alive.length, y + 2); row++) {
      for (int column = Math.max(0, x - 1); column < Math.min(alive.length, x + 2); column++) {
        count += alive[row][column] ? 1 : 0;
      }
    }
    return count;
  }

  @Override
  public String toString() {
    StringBuilder picture = new StringBuilder();
    for (boolean[] row : alive) {
      for (boolean cell : row) {
        picture.append(cell ? '#' : '.');
      }
      picture.append('\n');
    }
    return picture.toString();
  }
}
