package org.flatdevs.benchmarks.models;

import java.util.ArrayDeque;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.benchmarks.Checks;

/** A small fixed model: a source, three first-in first-out stations and a sink. */
@Coupled
@Couple(from = "source.jobs", to = "first.jobs")
@Couple(from = "first.done", to = "second.jobs")
@Couple(from = "second.done", to = "third.jobs")
@Couple(from = "third.done", to = "sink.jobs")
public record Tandem(Source source, Station first, Station second, Station third, Sink sink) {
  public static final long JOBS = 5_000_000;
  public static final double LONGEST_GAP = 2;
  public static final double LONGEST_SERVICE = 1.6;

  public record Job(double created) {}

  public static Tandem of(long jobs) {
    return new Tandem(new Source(jobs), new Station(), new Station(), new Station(), new Sink());
  }

  /** Compares a mean sojourn with Lindley's recursion, which needs no simulator. */
  public static void check(double meanSojourn) {
    SplittableRandom random = new SplittableRandom(1);
    double[] free = new double[3];
    double arrival = 0;
    double total = 0;
    for (long job = 0; job < JOBS; job++) {
      arrival += random.nextDouble(LONGEST_GAP);
      double time = arrival;
      for (int station = 0; station < free.length; station++) {
        time = Math.max(time, free[station]) + random.nextDouble(LONGEST_SERVICE);
        free[station] = time;
      }
      total += time - arrival;
    }
    Checks.near("mean sojourn", meanSojourn, total / JOBS, 0.02);
  }

  @Atomic
  public static final class Source {
    private long left;
    @TimeAdvance double sigma;

    Source(long jobs) {
      left = jobs;
    }

    @Output
    void emit(@Now double now, @OutPort Out<Job> jobs) {
      jobs.send(new Job(now));
    }

    @DeltaInt
    void next(RandomGenerator random) {
      sigma = --left > 0 ? random.nextDouble() * LONGEST_GAP : Double.POSITIVE_INFINITY;
    }
  }

  @Atomic
  public static final class Station {
    private final ArrayDeque<Job> queue = new ArrayDeque<>();
    @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

    @DeltaExt
    void arrive(double elapsed, RandomGenerator random, @InPort Bag<Job> jobs) {
      sigma = queue.isEmpty() ? random.nextDouble() * LONGEST_SERVICE : sigma - elapsed;
      for (Job job : jobs) {
        queue.add(job);
      }
    }

    @Output
    void emit(@OutPort Out<Job> done) {
      done.send(queue.getFirst());
    }

    @DeltaInt
    void finish(RandomGenerator random) {
      queue.removeFirst();
      sigma = queue.isEmpty() ? Double.POSITIVE_INFINITY : random.nextDouble() * LONGEST_SERVICE;
    }
  }

  @Atomic
  public static final class Sink {
    private long jobs;
    private double totalSojourn;

    @DeltaExt
    void count(@Now double now, @InPort("jobs") Bag<Job> done) {
      for (Job job : done) {
        jobs++;
        totalSojourn += now - job.created();
      }
    }

    public long jobs() {
      return jobs;
    }

    public double meanSojourn() {
      return totalSojourn / jobs;
    }
  }
}
