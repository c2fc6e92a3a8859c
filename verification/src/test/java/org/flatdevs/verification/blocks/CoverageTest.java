package org.flatdevs.verification.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flatdevs.verification.blocks.Queues.arrivals;
import static org.flatdevs.verification.blocks.Queues.desk;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.flatdevs.Settings;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.tools.experiment.Estimate;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Each kind of 95% interval must hold the true value in about 285 of 300 experiments. The model is
 * one server at half load, where a wait is 0 or else exponential with mean 2.
 */
@Tag("slow")
class CoverageTest {
  private static final int EXPERIMENTS = 300;

  private static Experiment<Queues.Single> sweep(List<Double> meanServices) {
    return Experiment.sweep(
            meanServices,
            mean -> new Queues.Single(arrivals(0.5), desk(1, mean)),
            Queues_SingleSimulator::of)
        .warmUp(100);
  }

  private static List<Results> repeated(Experiment<?> experiment) {
    return IntStream.range(0, EXPERIMENTS)
        .mapToObj(seed -> experiment.settings(Settings.defaults().withSeed(seed)).run())
        .toList();
  }

  /** The bounds are about three standard deviations of the count to either side. */
  private static void assertCovers(
      List<Results> all, String what, Function<Results, Estimate> estimate, double truth) {
    long covering =
        all.stream().map(estimate).filter(one -> one.low() <= truth && truth <= one.high()).count();
    System.out.println(covering + " of " + EXPERIMENTS + " intervals cover " + what);
    assertThat(covering).as(what).isBetween(273L, 297L);
  }

  @Test
  void replications() {
    List<Results> all =
        repeated(
            sweep(List.of(1.0, 0.8))
                .until(6000)
                .tally("visits.waited")
                .tally("visits.time")
                .tally("visits.waited by item.urgent")
                .percentiles("visits.waited", 90)
                .share("visits where waited>1")
                .rate("visits")
                .count("visits")
                .figures("desk.utilisation")
                .timeWeighted("desk.line.size")
                .ratio("visits.waited", "visits.time"));
    Map.of(
            "visits.waited", 1.0,
            "visits.waited[item.urgent=true]", 1.0,
            "visits.waited.p90", 2 * Math.log(5),
            "visits[waited>1].share", 0.5 * Math.exp(-0.5),
            "visits.rate", 0.5,
            "visits.count", 0.5 * 5900,
            "desk.utilisation", 0.5,
            "desk.line.size", 0.5,
            "visits.waited/visits.time", 0.5)
        .forEach(
            (name, truth) ->
                assertCovers(all, name, results -> results.estimate(1.0, name), truth));
    assertCovers(
        all,
        "a difference",
        results -> results.difference(1.0, 0.8, "visits.waited"),
        1 - 0.4 * 0.8 / 0.6);
  }

  @Test
  void batchesOfOneRun() {
    List<Results> all =
        repeated(sweep(List.of(1.0)).until(60_100).batches(20).tally("visits.waited"));
    assertCovers(all, "batch means", results -> results.estimate("visits.waited"), 1);
    assertThat(all).filteredOn(results -> !results.warnings().isEmpty()).hasSizeLessThan(12);
  }

  @Test
  void replicationsUntilAPrecision() {
    List<Results> all =
        repeated(sweep(List.of(1.0)).until(2100).precision(0.04, 1000).tally("visits.waited"));
    assertCovers(all, "a precision", results -> results.estimate("visits.waited"), 1);
  }

  /** Of n exponential times with mean 1, the longest has the mean 1 + 1/2 + ... + 1/n. */
  @Test
  void extremesAndPhases() {
    List<Results> extremes =
        repeated(
            Experiment.of(
                    () -> new Queues.Single(arrivals(1).withLimit(20), desk(20, 1)),
                    Queues_SingleSimulator::of)
                .replications(30)
                .extremes("visits.time"));
    assertCovers(
        extremes,
        "a maximum",
        results -> results.estimate("visits.time.max"),
        IntStream.rangeClosed(1, 20).mapToDouble(n -> 1.0 / n).sum());
    List<Results> phases =
        repeated(
            Experiment.of(Lamp::new, CoverageTest_LampSimulator::of)
                .warmUp(50)
                .until(1000)
                .phases("isOn"));
    assertCovers(phases, "a phase", results -> results.estimate("isOn.true"), 0.25);
  }

  @Atomic
  static final class Lamp {
    boolean isOn;
    @TimeAdvance double sigma;

    @DeltaInt
    void flip(RandomGenerator random) {
      isOn = !isOn;
      sigma = random.nextExponential() * (isOn ? 1 : 3);
    }
  }
}
