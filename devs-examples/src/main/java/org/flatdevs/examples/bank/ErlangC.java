package org.flatdevs.examples.bank;

/** What queueing theory says of M/M/c in its steady state. */
public final class ErlangC {
  private ErlangC() {}

  /** The mean time spent in line. */
  public static double meanWait(int clerks, double arrivalRate, double meanServiceTime) {
    double load = arrivalRate * meanServiceTime;
    // Erlang's B formula by its recurrence, and from it the chance of having to wait.
    double blocking = 1;
    for (int servers = 1; servers <= clerks; servers++) {
      blocking = load * blocking / (servers + load * blocking);
    }
    double waiting = clerks * blocking / (clerks - load * (1 - blocking));
    return waiting * meanServiceTime / (clerks - load);
  }
}
