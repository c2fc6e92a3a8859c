package org.flatdevs.examples.traffic;

import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Takes turns at resting and at directing the traffic himself. */
@Atomic
public final class Policeman {
  private final double restTime;
  private final double workTime;
  private boolean working;

  public Policeman(double restTime, double workTime) {
    this.restTime = restTime;
    this.workTime = workTime;
  }

  @TimeAdvance
  double timeAdvance() {
    return working ? workTime : restTime;
  }

  @Output
  void signal(@OutPort Out<Command> commands) {
    commands.send(working ? Command.AUTOMATIC : Command.MANUAL);
  }

  @DeltaInt
  void changeShift() {
    working = !working;
  }
}
