package org.flatdevs.examples.gpt;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;

/** Works on one job for a fixed time, and drops those that arrive meanwhile. */
@Atomic
public final class Processor {
  private final double processingTime;
  private @Nullable Job job;

  @NextTime double due = Double.POSITIVE_INFINITY;

  public Processor(double processingTime) {
    this.processingTime = processingTime;
  }

  @DeltaExt
  void arrive(@Now double now, @InPort Bag<Job> jobs) {
    if (job == null) {
      job = jobs.first();
      due = now + processingTime;
    }
  }

  @Output
  void emit(@OutPort Out<Job> done) {
    done.send(requireNonNull(job));
  }

  @DeltaInt
  void finish() {
    job = null;
    due = Double.POSITIVE_INFINITY;
  }
}
