package org.flatdevs.continuous;

import org.flatdevs.annotation.Atomic;

/** The block whose signal is zero but for a pulse, which may come again and again. */
@Atomic
public final class Pulse extends SignalSource {
  private final double time;
  private final double height;
  private final double width;
  private final double period;

  /** How many rises and falls have passed. */
  private transient long edges;

  /**
   * Makes a train of pulses.
   *
   * @param time when the first starts
   * @param height the value during one
   * @param width how long each lasts
   * @param period the time from the start of one to that of the next; infinity for one alone
   */
  public Pulse(double time, double height, double width, double period) {
    this.time = Parameters.finite("time", time);
    this.height = Parameters.finite("height", height);
    this.width = Parameters.positive("width", width);
    Parameters.require(
        period > width,
        "The period must be over the width, but they are " + period + " and " + width + ".");
    this.period = period;
  }

  @Override
  void begin() {
    if (Math.min(width, period - width) < clock.resolution) {
      throw Faults.stepUnderATick("The pulse", clock, "Take wider pulses and gaps");
    }
    edges = 2 * (long) Math.max(0, Math.floor((clock.timeAhead(0) - time) / period) - 1);
    update();
  }

  @Override
  void update() {
    while (nextEdge() <= clock.now) {
      edges++;
    }
    emit(Segment.of(edges % 2 == 1 ? height : 0));
    updateTick = nextEdge();
  }

  private long nextEdge() {
    long pulses = edges / 2;
    return clock.tickAt(
        time + (pulses == 0 ? 0 : (double) pulses * period) + (edges % 2 == 1 ? width : 0));
  }
}
