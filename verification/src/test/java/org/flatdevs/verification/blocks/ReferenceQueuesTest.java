package org.flatdevs.verification.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flatdevs.blocks.Distribution.constant;
import static org.flatdevs.blocks.Distribution.exponential;
import static org.flatdevs.verification.blocks.Queues.arrivals;
import static org.flatdevs.verification.blocks.Queues.desk;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.flatdevs.blocks.Delay;
import org.flatdevs.blocks.Distribution;
import org.flatdevs.blocks.Fork;
import org.flatdevs.blocks.Interruption;
import org.flatdevs.blocks.Join;
import org.flatdevs.blocks.Router;
import org.flatdevs.blocks.Sink;
import org.flatdevs.blocks.Source;
import org.flatdevs.blocks.Station;
import org.flatdevs.examples.callcentre.CallCentre;
import org.flatdevs.examples.callcentre.CallCentreSimulator;
import org.flatdevs.tools.experiment.Estimate;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Results;
import org.flatdevs.verification.blocks.Queues.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each expected value comes from a closed form or a Markov chain. */
@Tag("slow")
class ReferenceQueuesTest {
  private static <M> Experiment<M> planned(Experiment<M> experiment) {
    return experiment
        .warmUp(1000)
        .until(40_000)
        .replications(30)
        .confidence(0.999)
        .precision(0.04, 200);
  }

  private static Experiment<Queues.Single> single(double rate, Supplier<Station<Job>> desk) {
    return planned(
        Experiment.of(
            () -> new Queues.Single(arrivals(rate), desk.get()), Queues_SingleSimulator::of));
  }

  private static void assertHolds(Estimate estimate, double right) {
    assertThat(right).as("%s", estimate).isBetween(estimate.low(), estimate.high());
    assertThat(estimate.halfWidth()).isLessThan(0.05 * right);
  }

  private static void assertGives(Experiment<?> experiment, Map<String, Double> right) {
    Results results = experiment.run();
    assertThat(results.measures()).containsExactlyInAnyOrderElementsOf(right.keySet());
    right.forEach((name, value) -> assertHolds(results.estimate(name), value));
  }

  @Test
  void threeServers() {
    assertGives(
        single(1, () -> desk(3, 2.4))
            .figures("desk.wait")
            .figures("desk.utilisation")
            .share("visits where waited>0")
            .percentiles("visits.waited", 90, 95),
        Map.of(
            "desk.wait",
            2.588764,
            "desk.utilisation",
            0.8,
            "visits[waited>0].share",
            0.647191,
            "visits.waited.p90",
            7.469885,
            "visits.waited.p95",
            10.242474));
  }

  @Test
  void aFourthServer() {
    Results results =
        planned(
                Experiment.sweep(
                    List.of(3, 4),
                    servers -> new Queues.Single(arrivals(1), desk(servers, 2.4)),
                    Queues_SingleSimulator::of))
            .tally("visits.waited")
            .run();
    assertHolds(results.estimate(4, "visits.waited"), 0.430565);
    assertHolds(results.difference(3, 4, "visits.waited"), 2.158199);
  }

  @Test
  void aFiniteLineAndNone() {
    assertGives(
        single(2.5, () -> desk(3, 2.4).withLineLimit(4))
            .figures("desk.lost")
            .tally("visits.waited where outcome=served"),
        Map.of("desk.lost", 0.504820, "visits.waited[outcome=served]", 2.497699));
    assertGives(
        single(4, () -> desk(5, 1).withLineLimit(0)).figures("desk.lost"),
        Map.of("desk.lost", 0.199067));
  }

  @Test
  void patience() {
    assertGives(
        single(1, () -> desk(3, 2.4).withPatience(exponential(5)))
            .figures("desk.lost")
            .figures("desk.line")
            .timeWeighted("desk.line.size"),
        Map.of("desk.lost", 0.117899, "desk.line", 0.589496, "desk.line.size", 0.589496));
  }

  @Test
  void twoClasses() {
    Supplier<Station<Job>> ranked = () -> desk(1, 1).withPriority(job -> job.urgent() ? 0 : 1);
    assertGives(
        single(0.7, ranked).tally("visits.waited by item.urgent"),
        Map.of(
            "visits.waited[item.urgent=true]", 1.0, "visits.waited[item.urgent=false]", 3.333333));
    assertGives(
        single(0.7, () -> ranked.get().withPreemption(Interruption.RESUME))
            .tally("visits.time by item.urgent"),
        Map.of(
            "visits.time[item.urgent=true]", 1.428571, "visits.time[item.urgent=false]", 4.761905));
  }

  @Test
  void otherServiceTimes() {
    assertGives(
        single(0.8, () -> new Station<>(1, constant(1))).figures("desk.wait"),
        Map.of("desk.wait", 2.0));
    assertGives(
        single(0.8, () -> new Station<>(1, Distribution.uniform(0, 2))).figures("desk.wait"),
        Map.of("desk.wait", 2.666667));
  }

  @Test
  void breakdowns() {
    assertGives(
        single(
                0.5,
                () ->
                    desk(1, 1).withBreakdowns(exponential(10), exponential(2), Interruption.RESUME))
            .figures("desk.present")
            .figures("desk.downtime"),
        Map.of("desk.present", 1.916667, "desk.downtime", 2.0 / 12));
  }

  @Test
  void rework() {
    assertGives(
        planned(
                Experiment.of(
                    () ->
                        new Queues.Rework(
                            arrivals(0.3),
                            desk(1, 1),
                            Router.byChance(1, 1),
                            new Sink<>(Job::born)),
                    Queues_ReworkSimulator::of))
            .figures("sink.time"),
        Map.of("sink.time", 5.0));
  }

  @Test
  void forkAndJoin() {
    Supplier<Queues.ForkJoin> models =
        () ->
            new Queues.ForkJoin(
                arrivals(0.5),
                new Fork<>(2),
                List.of(desk(1, 1), desk(1, 1)),
                new Join<>(2),
                new Sink<>(Job::born));
    assertGives(
        planned(Experiment.of(models, Queues_ForkJoinSimulator::of))
            .tally("sink.times")
            .figures("desks[*].utilisation"),
        Map.of("sink.times", 2.875, "desks[*].utilisation", 0.5));
  }

  @Test
  void machinesAndTheirRepairer() {
    Supplier<Queues.Workshop> models =
        () ->
            new Queues.Workshop(
                new Source<>(
                    Collections.nCopies(5, 0.0),
                    (number, time, random) -> new Job(number, time, false)),
                new Delay<>(exponential(10)),
                desk(1, 4));
    assertGives(
        planned(Experiment.of(models, Queues_WorkshopSimulator::of)).figures("repairer.present"),
        Map.of("repairer.present", 2.674328));
  }

  /**
   * The number of callers is a chain of births and deaths, whose balance gives each state's chance.
   */
  @Test
  void theCallCentre() {
    double[] chances = new double[7];
    chances[0] = 1;
    for (int callers = 1; callers <= 6; callers++) {
      chances[callers] =
          chances[callers - 1]
              * 1.5
              / (Math.min(callers, 3) / 2.4 + Math.max(callers - 3, 0) / 5.0);
    }
    double all = DoubleStream.of(chances).sum();
    double line = (chances[4] + 2 * chances[5] + 3 * chances[6]) / all;
    assertGives(
        planned(Experiment.of(() -> new CallCentre(1.5, 2.4, 3, 6, 5), CallCentreSimulator::of))
            .tally("calls.waited")
            .tally("calls.blocked")
            .tally("calls.abandoned")
            .rate("calls"),
        Map.of(
            "calls.waited",
            line / 1.5,
            "calls.blocked",
            chances[6] / all,
            "calls.abandoned",
            line / 5 / 1.5,
            "calls.rate",
            1.5));
  }
}
