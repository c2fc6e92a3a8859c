package org.flatdevs.examples.traffic;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.InitialElapsed;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** The lights of a crossing. They cycle by themselves, and blink while a policeman directs. */
@Atomic
public final class TrafficLight {
  /** The colours of the two roads, and how long they last. */
  public enum Phase {
    RED_GREEN(60),
    RED_YELLOW(10),
    GREEN_RED(50),
    YELLOW_RED(10),
    BLINKING(Double.POSITIVE_INFINITY);

    private final double duration;

    Phase(double duration) {
      this.duration = duration;
    }
  }

  private Phase phase;

  @TimeAdvance double sigma;
  @InitialElapsed final double alreadySpent;

  /** Makes a light that has already spent some time in its first phase. */
  public TrafficLight(Phase phase, double alreadySpent) {
    this.phase = phase;
    this.alreadySpent = alreadySpent;
    sigma = phase.duration;
  }

  public Phase phase() {
    return phase;
  }

  @Output
  void show(@OutPort Out<Sight> seen) {
    seen.send(phase == Phase.YELLOW_RED ? Sight.YELLOW : Sight.GREY);
  }

  @DeltaInt
  void change() {
    enter(
        switch (phase) {
          case RED_GREEN -> Phase.RED_YELLOW;
          case RED_YELLOW -> Phase.GREEN_RED;
          case GREEN_RED -> Phase.YELLOW_RED;
          case YELLOW_RED, BLINKING -> Phase.RED_GREEN;
        });
  }

  @DeltaExt
  void obey(double elapsed, @InPort Bag<Command> commands) {
    sigma -= elapsed;
    for (Command command : commands) {
      if (command == Command.MANUAL) {
        enter(Phase.BLINKING);
      } else if (phase == Phase.BLINKING) {
        enter(Phase.RED_YELLOW);
      }
    }
  }

  private void enter(Phase next) {
    phase = next;
    sigma = next.duration;
  }
}
