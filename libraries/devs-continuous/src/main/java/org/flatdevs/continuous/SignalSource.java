package org.flatdevs.continuous;

import java.util.List;
import org.flatdevs.Out;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.jspecify.annotations.Nullable;

/**
 * A block that sends one signal from its port {@code out}. Each new segment goes out in the cycle
 * after it was made.
 */
abstract class SignalSource extends ContinuousModel {
  private static final String OUT = "out";

  /** No ring of blocks that has an integrator in it goes round this often in one instant. */
  private static final int MOST_SEGMENTS_AN_INSTANT = 10_000;

  private final transient Curve output = new Curve();
  private transient boolean isWaiting;
  private transient int segmentsThisInstant;

  /** When {@link #update} is next to be called. */
  transient long updateTick = TickClock.NEVER;

  /** Makes the signal from now on, and sets the next {@link #updateTick}. */
  abstract void update();

  @Override
  void begin() {
    update();
  }

  final void emit(Segment signal) {
    segmentsThisInstant = output.origin == clock.now ? segmentsThisInstant + 1 : 1;
    if (segmentsThisInstant > MOST_SEGMENTS_AN_INSTANT
        || (!signal.isFinite() && segmentsThisInstant > 10)) {
      throw Faults.algebraicLoop(
          "Its output has changed " + segmentsThisInstant + " times in one instant. It is");
    }
    if (!signal.isFinite()) {
      throw new IllegalStateException(
          "Its output would be "
              + signal
              + ". Scale its inputs down, or bound them with a Saturation.");
    }
    output.set(clock.now, signal);
    isWaiting = true;
  }

  @Override
  public final List<String> variables() {
    return List.of(OUT);
  }

  @Override
  final @Nullable Curve curveOf(String variable) {
    return variable.equals(OUT) ? output : null;
  }

  @Override
  final long dueTick() {
    return isWaiting ? clock.now : updateTick;
  }

  @Output
  final void send(@OutPort Out<Segment> out) {
    if (isWaiting) {
      out.send(output.segment(clock, 0));
    }
  }

  @Override
  final void act() {
    isWaiting = false;
    if (updateTick == clock.now) {
      update();
    }
  }
}
