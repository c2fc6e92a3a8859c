package org.flatdevs.examples.server;

import static java.util.Objects.requireNonNull;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.jspecify.annotations.Nullable;

/** Serves one job at a time, and ignores those that arrive meanwhile. */
@Atomic
public final class Server {
  private final double serviceTime;
  private @Nullable Job job;

  @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

  public Server(double serviceTime) {
    this.serviceTime = serviceTime;
  }

  @DeltaExt
  void arrive(double elapsed, @InPort Bag<Job> jobs) {
    if (job == null) {
      job = jobs.first();
      sigma = serviceTime;
    } else {
      sigma -= elapsed;
    }
  }

  @Output
  void emit(@OutPort Out<Job> done) {
    done.send(requireNonNull(job));
  }

  @DeltaInt
  void finish() {
    job = null;
    sigma = Double.POSITIVE_INFINITY;
  }
}
