package org.flatdevs.verification.blocks;

import static org.flatdevs.blocks.Distribution.exponentialWithRate;

import java.util.List;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.blocks.Delay;
import org.flatdevs.blocks.Distribution;
import org.flatdevs.blocks.Fork;
import org.flatdevs.blocks.Join;
import org.flatdevs.blocks.Router;
import org.flatdevs.blocks.Sink;
import org.flatdevs.blocks.Source;
import org.flatdevs.blocks.Station;

/** Systems that theory has answers for. */
final class Queues {
  private Queues() {}

  record Job(long number, double born, boolean urgent) {}

  /** Three in seven jobs are urgent. */
  static Source<Job> arrivals(double rate) {
    return new Source<>(
        exponentialWithRate(rate),
        (number, time, random) -> new Job(number, time, random.nextInt(7) < 3));
  }

  static Station<Job> desk(int servers, double meanService) {
    return new Station<>(servers, Distribution.exponential(meanService));
  }

  @Coupled
  @OutPort("visits")
  @Couple(from = "source.out", to = "desk.in")
  @Couple(from = "desk.visits", to = "visits")
  record Single(Source<Job> source, Station<Job> desk) {}

  @Coupled
  @Couple(
      from = {"source.out", "check.out[1]"},
      to = "desk.in")
  @Couple(from = "desk.out", to = "check.in")
  @Couple(from = "check.out[0]", to = "sink.in")
  record Rework(Source<Job> source, Station<Job> desk, Router<Job> check, Sink<Job> sink) {}

  @Coupled
  @Couple(from = "source.out", to = "fork.in")
  @Couple(from = "fork.out[i]", to = "desks[i].in")
  @Couple(from = "desks[i].out", to = "join.in[i]")
  @Couple(from = "join.out", to = "sink.in")
  record ForkJoin(
      Source<Job> source,
      Fork<Job> fork,
      List<Station<Job>> desks,
      Join<Job> join,
      Sink<Job> sink) {}

  @Coupled
  @Couple(
      from = {"machines.out", "repairer.out"},
      to = "running.in")
  @Couple(from = "running.out", to = "repairer.in")
  record Workshop(Source<Job> machines, Delay<Job> running, Station<Job> repairer) {}
}
