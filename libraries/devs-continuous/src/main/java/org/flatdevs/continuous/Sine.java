package org.flatdevs.continuous;

import org.flatdevs.annotation.Atomic;

/** The block whose signal is {@code amplitude * sin(2 * PI * frequency * time + phase)}. */
@Atomic
public final class Sine extends SignalSource {
  private final double amplitude;
  private final double frequency;
  private final double phase;
  private final double tolerance;

  /**
   * Makes a sine wave.
   *
   * @param amplitude its greatest value
   * @param frequency its cycles in a unit of time
   * @param phase its angle at time 0, in radians
   * @param tolerance the largest error of its segments
   */
  public Sine(double amplitude, double frequency, double phase, double tolerance) {
    this.amplitude = Parameters.finite("amplitude", amplitude);
    this.frequency = Parameters.positive("frequency", frequency);
    this.phase = Parameters.finite("phase", phase);
    this.tolerance = Parameters.positive("tolerance", tolerance);
  }

  /** It sends Taylor's series to the fourth power, until the fifth could reach the tolerance. */
  @Override
  void update() {
    double rate = 2 * Math.PI * frequency;
    double angle = 2 * Math.PI * (frequency * clock.timeAhead(0) % 1) + phase;
    double sine = amplitude * StrictMath.sin(angle);
    double cosine = amplitude * StrictMath.cos(angle);
    double square = rate * rate;
    emit(
        new Segment(
            sine,
            rate * cosine,
            -square * sine / 2,
            -square * rate * cosine / 6,
            square * square * sine / 24));
    updateTick =
        clock.tickWithin(
            clock.toTicks(StrictMath.pow(120 * tolerance / Math.abs(amplitude), 0.2) / rate));
    if (updateTick == clock.now) {
      throw Faults.stepUnderATick("The wave", clock, "Take a larger tolerance");
    }
  }
}
