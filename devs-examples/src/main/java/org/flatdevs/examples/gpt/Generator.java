package org.flatdevs.examples.gpt;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Makes a job at the end of each period, until it is told to stop. */
@Atomic
public final class Generator {
  private int made;

  @TimeAdvance double sigma;

  public Generator(double period) {
    sigma = period;
  }

  @Output
  void emit(@Now double now, @OutPort Out<Job> jobs) {
    jobs.send(new Job(made, now));
  }

  @DeltaInt
  void count() {
    made++;
  }

  @DeltaExt
  void halt(@InPort Bag<Report> stop) {
    sigma = Double.POSITIVE_INFINITY;
  }
}
