package org.flatdevs.examples.gpt;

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

/** Counts the jobs that arrive and are solved, and reports when its observation time ends. */
@Atomic
public final class Transducer {
  private final double observationTime;
  private int arrivals;
  private int solutions;
  private double totalTurnaround;

  @NextTime double due;

  public Transducer(double observationTime) {
    this.observationTime = observationTime;
    due = observationTime;
  }

  @DeltaExt
  void tally(@Now double now, @InPort Bag<Job> arrived, @InPort Bag<Job> solved) {
    arrivals += arrived.size();
    for (Job job : solved) {
      solutions++;
      totalTurnaround += now - job.created();
    }
  }

  @Output
  void emit(@OutPort Out<Report> report) {
    report.send(
        new Report(arrivals, solutions, totalTurnaround / solutions, solutions / observationTime));
  }

  @DeltaInt
  void retire() {
    due = Double.POSITIVE_INFINITY;
  }
}
