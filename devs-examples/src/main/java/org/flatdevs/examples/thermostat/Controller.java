package org.flatdevs.examples.thermostat;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/** Switches the heater on at a reading of 18 degrees or less, and off at 22 or more. */
@Atomic
public final class Controller {
  private boolean heating;

  @NextTime double due = Double.POSITIVE_INFINITY;

  @DeltaExt
  void read(@Now double now, @InPort Bag<Double> readings) {
    double temperature = readings.first();
    if (heating ? temperature >= 22 : temperature <= 18) {
      heating = !heating;
      due = now;
    }
  }

  @Output
  void command(@OutPort Out<Boolean> heater) {
    heater.send(heating);
  }

  @DeltaInt
  void rest() {
    due = Double.POSITIVE_INFINITY;
  }
}
