package org.flatdevs.blocks;

/** How many items are in one place, and the sums that give its mean length and their mean stay. */
final class Occupancy {
  int size;

  private transient double changedAt;
  private transient double area;
  private transient double stays;
  private transient long left;

  void enter(double now) {
    catchUp(now);
    size++;
  }

  void leave(double entered, double now) {
    catchUp(now);
    size--;
    stays += now - entered;
    left++;
  }

  private void catchUp(double now) {
    area += size * (now - changedAt);
    changedAt = now;
  }

  /** Adds the mean number here, and the mean stay of those that have left. */
  void report(Figures figures, String number, String stay, double now, double span) {
    figures.mean(stay, stays, (double) left);
    figures.mean(number, area + size * (now - changedAt), span);
  }

  long left() {
    return left;
  }
}
