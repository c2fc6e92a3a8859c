package org.flatdevs.continuous;

import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * The block that sends {@code true} when the signal on {@code in} rises to a high level, and then
 * {@code false} when it falls to a low one. The gap between them is its hysteresis. When the signal
 * begins, it sends whether that is at the high level or above.
 */
@Atomic
public final class Threshold extends SignalReader {
  private final double low;
  private final double high;
  private final transient Streak nearSwitches = new Streak();

  private transient boolean isHigh;
  private transient boolean isWaiting;
  private transient long switchedAt = Streak.LONG_AGO;
  private transient long lastGap = TickClock.NEVER;
  private transient long lookTick = TickClock.NEVER;

  /**
   * Makes a threshold.
   *
   * @param low the level at which it goes false
   * @param high the level at which it goes true. If the two are equal, it is false below that level
   */
  public Threshold(double low, double high) {
    this.low = Parameters.finite("low level", low);
    this.high = Parameters.finite("high level", high);
    Parameters.require(
        low <= high,
        "The low level may not be over the high one, but they are " + low + " and " + high + ".");
  }

  @Override
  void hear() {
    isWaiting |= !hasSignal;
    look();
  }

  private void look() {
    Segment signal = input.segment(clock, 0);
    if (isHigh ? signal.c0() <= low && signal.c0() < high : signal.c0() >= high) {
      isHigh = !isHigh;
      isWaiting = true;
      long gap = clock.now - switchedAt;
      switchedAt = clock.now;
      boolean isNear = Streak.isNear(gap, lastGap == 1, clock);
      lastGap = gap;
      if (nearSwitches.isTooLongAfter(isNear)) {
        throw gap == 0
            ? Faults.algebraicLoop("It keeps switching in one instant. It is")
            : Faults.pileUp("the threshold");
      }
    }
    lookTick = LevelCrossing.nextTick(signal, isHigh ? low : high, isHigh ? -1 : 1, clock);
  }

  @Override
  long dueTick() {
    return isWaiting ? clock.now : lookTick;
  }

  @Output
  void send(@OutPort Out<Boolean> out) {
    if (isWaiting) {
      out.send(isHigh);
    }
  }

  @Override
  void act() {
    isWaiting = false;
    look();
  }
}
