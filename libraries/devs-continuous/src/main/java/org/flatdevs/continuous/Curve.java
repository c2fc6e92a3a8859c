package org.flatdevs.continuous;

/** The present piece of a variable or a signal: a polynomial in the time since some tick. */
final class Curve {
  long origin;
  double c0;
  double c1;
  double c2;
  double c3;
  double c4;

  /** Whether it is anything but a constant. */
  boolean moves;

  void set(long origin, double c0, double c1, double c2, double c3, double c4) {
    this.origin = origin;
    this.c0 = c0;
    this.c1 = c1;
    this.c2 = c2;
    this.c3 = c3;
    this.c4 = c4;
    moves = c1 != 0 || c2 != 0 || c3 != 0 || c4 != 0;
  }

  void set(long origin, Segment segment) {
    set(origin, segment.c0(), segment.c1(), segment.c2(), segment.c3(), segment.c4());
  }

  void set(Curve other) {
    set(other.origin, other.c0, other.c1, other.c2, other.c3, other.c4);
  }

  void setLine(long origin, double value, double slope) {
    set(origin, value, slope, 0, 0, 0);
  }

  boolean isSameAs(Curve other) {
    return origin == other.origin
        && c0 == other.c0
        && c1 == other.c1
        && c2 == other.c2
        && c3 == other.c3
        && c4 == other.c4;
  }

  double elapsed(TickClock clock, double ticksAhead) {
    return clock.toTime((double) (clock.now - origin) + ticksAhead);
  }

  double value(TickClock clock, double ticksAhead) {
    return moves ? valueAfter(elapsed(clock, ticksAhead)) : c0;
  }

  double valueAfter(double s) {
    return c0 + s * (c1 + s * (c2 + s * (c3 + s * c4)));
  }

  double slopeAfter(double s) {
    return c1 + s * (2 * c2 + s * (3 * c3 + s * 4 * c4));
  }

  /** The same polynomial, in the time since some ticks from now. */
  Segment segment(TickClock clock, double ticksAhead) {
    double s = elapsed(clock, ticksAhead);
    return new Segment(
        valueAfter(s), slopeAfter(s), c2 + s * (3 * c3 + s * 6 * c4), c3 + s * 4 * c4, c4);
  }

  void moveOriginToNow(TickClock clock) {
    if (origin != clock.now) {
      set(clock.now, segment(clock, 0));
    }
  }
}
