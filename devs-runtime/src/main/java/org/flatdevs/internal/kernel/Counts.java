package org.flatdevs.internal.kernel;

/** A running total of what kernels have done. */
public final class Counts {
  public long internal;
  public long external;
  public long confluent;
  public long sent;
  public long delivered;
  public long roundedToZero;

  public long transitions() {
    return internal + external + confluent;
  }

  public void clear() {
    internal = 0;
    external = 0;
    confluent = 0;
    sent = 0;
    delivered = 0;
    roundedToZero = 0;
  }
}
