package org.flatdevs.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.flatdevs.Out;
import org.flatdevs.Settings;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankPorts;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.examples.bank.ErlangC;
import org.flatdevs.examples.bank.Visit;
import org.flatdevs.examples.traffic.TrafficLight;
import org.flatdevs.examples.traffic.TrafficLightPorts;
import org.flatdevs.examples.traffic.TrafficLightSimulator;
import org.flatdevs.tools.experiment.Estimate;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Replication;
import org.flatdevs.tools.experiment.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentTest {
  /**
   * Fires after gaps from a gamma distribution, which Commons Statistics draws from the model's
   * stream.
   */
  @Atomic
  static final class Arrivals {
    private static final GammaDistribution GAPS = GammaDistribution.of(2, 1.5);

    @TimeAdvance double sigma;

    @OnStart
    void start(RandomGenerator random) {
      next(random);
    }

    @DeltaInt
    void next(RandomGenerator random) {
      sigma = GAPS.createSampler(random::nextLong).sample();
    }

    @Output
    void tell(@OutPort Out<Double> gap) {
      gap.send(sigma);
    }
  }

  private static final Experiment<Bank> BANK =
      Experiment.of(() -> Bank.of(3, 1, 2.4), BankSimulator::of)
          .until(300)
          .tally("wait", BankPorts::served, Visit::waited);

  @TempDir Path folder;

  @Test
  void aSweepAgreesWithErlangAndLittle() {
    Results results =
        Experiment.sweep(List.of(3, 4), clerks -> Bank.of(clerks, 1, 2.4), BankSimulator::of)
            .replications(20)
            .warmUp(500)
            .until(10_000)
            .tally("wait", BankPorts::served, Visit::waited)
            .timeWeighted("line", bank -> bank.dispatcher().lineLength())
            .run();
    for (int clerks : List.of(3, 4)) {
      for (String measure : List.of("wait", "line")) {
        Estimate estimate = results.estimate(clerks, measure);
        assertThat(estimate.mean())
            .isCloseTo(ErlangC.meanWait(clerks, 1, 2.4), within(2 * estimate.halfWidth()));
        assertThat(estimate.halfWidth()).isLessThan(0.1 * estimate.mean());
      }
    }
  }

  /** Of 200 intervals, a true 95% level covers from 181 to 198 in all but one case in 300. */
  @Test
  void theIntervalCoversErlangsValueAbout95TimesIn100() {
    double exact = ErlangC.meanWait(3, 1, 2);
    Experiment<Bank> experiment =
        Experiment.of(() -> Bank.of(3, 1, 2), BankSimulator::of)
            .warmUp(100)
            .until(3000)
            .tally("served.waited");
    long covered =
        IntStream.range(0, 200)
            .mapToObj(
                seed ->
                    experiment
                        .settings(Settings.defaults().withSeed(seed))
                        .run()
                        .estimate("served.waited"))
            .filter(estimate -> estimate.low() <= exact && exact <= estimate.high())
            .count();
    System.out.println(covered + " of 200 intervals cover Erlang's value.");
    assertThat(covered).isBetween(181L, 198L);
  }

  /**
   * For 1 to 5, the standard error is the root of 0.5, and t with 4 degrees of freedom is 2.776445.
   */
  @Test
  void theHalfWidthIsStudents() {
    Estimate estimate =
        BANK.resultsOf(
                IntStream.rangeClosed(1, 5)
                    .mapToObj(
                        n -> new Replication(0, n, n, Map.of("wait", (double) n), Optional.empty()))
                    .toList())
            .estimate("wait");
    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.halfWidth()).isCloseTo(2.776445 * Math.sqrt(0.5), within(1e-6));
  }

  @Test
  void aReplicationIsTheSameAloneAndAtAnyThreadCount() {
    List<Replication> batch = BANK.run(1, ended -> {}).replications();
    assertThat(BANK.run(7, ended -> {}).replications()).isEqualTo(batch);
    assertThat(BANK.replicate(0, 7)).isEqualTo(batch.get(6));
    assertThat(batch.stream().map(Replication::measures)).doesNotHaveDuplicates();
  }

  /** The light is RED_GREEN until 60, RED_YELLOW until 70, and GREEN_RED until 120. */
  @Test
  void theWarmUpIsLeftOutOfEachKindOfMeasure() {
    Replication run =
        Experiment.of(
                () -> new TrafficLight(TrafficLight.Phase.RED_GREEN, 0), TrafficLightSimulator::of)
            .warmUp(65)
            .until(115)
            .timeWeighted("phase", light -> light.phase().ordinal())
            .tally("seen", TrafficLightPorts::seen, sight -> 8)
            .atEnd("sigma")
            .replicate(0, 1);
    assertThat(run.measures())
        .isEqualTo(Map.of("phase", (5 * 1 + 45 * 2) / 50.0, "seen", 8.0, "last sigma", 50.0));
  }

  @Test
  void aFailureIsReportedWithItsSeedAndTheOthersAreKept() throws IOException {
    Results results =
        BANK.settings(Settings.defaults().withSeed(2))
            .replications(4)
            .atEnd("fragile", bank -> 1)
            .tally("third", BankPorts::served, new FailsOnThirdRun())
            .run(1, ended -> {});
    assertThat(results.failures())
        .singleElement()
        .extracting(Replication::seed)
        .isEqualTo(2_000_000_003L);
    assertThat(results.estimate("wait").count()).isEqualTo(3);
    assertThat(results.toString()).contains("Replication 3 with seed 2000000003 failed");
    results.writeReplications(folder.resolve("runs.csv"));
    assertThat(Files.readAllLines(folder.resolve("runs.csv")))
        .hasSize(5)
        .startsWith("replication,seed,wait,fragile,third,failure")
        .contains("3,2000000003,,,,java.lang.IllegalStateException: third");
  }

  private static final class FailsOnThirdRun implements ToDoubleFunction<Visit> {
    private int runs;

    @Override
    public double applyAsDouble(Visit visit) {
      if (visit.customer().id() == 0 && ++runs == 3) {
        throw new IllegalStateException("third");
      }
      return 0;
    }
  }

  @Test
  void anInterruptionKeepsTheReplicationsThatEnded() {
    Thread caller = Thread.currentThread();
    Results results =
        BANK.replications(1_000_000)
            .run(
                2,
                ended -> {
                  if (ended.number() == 5) {
                    caller.interrupt();
                  }
                });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results.replications())
        .hasSizeBetween(1, 999_999)
        .allMatch(run -> run.equals(BANK.replicate(0, run.number())));
  }

  @Test
  void aCommonsDistributionDrawsFromTheModelsStream() {
    Experiment<Arrivals> experiment =
        Experiment.of(Arrivals::new, ExperimentTest_ArrivalsSimulator::of)
            .until(10_000)
            .tally("gap");
    assertThat(experiment.run().estimate("gap").mean()).isCloseTo(2 * 1.5, withinPercentage(2));
    assertThat(experiment.replicate(0, 1)).isEqualTo(experiment.replicate(0, 1));
  }

  @Test
  void aValueThatIsNoNumberFailsItsReplication() {
    assertThat(
            BANK.tally("odd", BankPorts::served, visit -> visit.waited() > 1 ? Double.NaN : 0)
                .replicate(0, 1)
                .failure()
                .orElseThrow())
        .matches("odd: the value at time [\\d.]+ is null or NaN.");
    assertThat(BANK.timeWeighted("odd", bank -> Double.NaN).replicate(0, 1).failure())
        .contains("odd: the value at time 0.0 is null or NaN.");
  }

  /**
   * Sends 1 at each whole time up to 5, but another value at time 2. Its level is what it last
   * sent.
   */
  @Atomic
  static final class Spike {
    final double odd;
    double level;

    @NextTime double due = 1;

    Spike(double odd) {
      this.odd = odd;
    }

    @Output
    void send(@OutPort Out<Double> ratio) {
      ratio.send(due == 2 ? odd : 1);
    }

    @DeltaInt
    void next() {
      level = due == 2 ? odd : 1;
      due = due < 5 ? due + 1 : Double.POSITIVE_INFINITY;
    }
  }

  @Coupled
  record Holder(Spike spike, Arrivals fresh) {}

  @Atomic
  static final class Stateless {
    @TimeAdvance final double period = 1;
  }

  private static Experiment<Spike> spikes(double odd) {
    return Experiment.of(() -> new Spike(odd), ExperimentTest_SpikeSimulator::of);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void anInfiniteValueFailsItsReplicationInEveryKindOfMeasure(double infinity) {
    String cause = ": the value at time 2.0 is " + infinity + ".";

    assertThat(spikes(infinity).tally("ratio").replicate(0, 1).failure()).contains("ratio" + cause);
    assertThat(spikes(infinity).timeWeighted("level").replicate(0, 1).failure())
        .contains("level" + cause);
    assertThat(spikes(infinity).until(2).atEnd("level").replicate(0, 1).failure())
        .contains("last level" + cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aComponentThatTwoReplicationsShareIsRefusedByName(int threads) {
    Spike shared = new Spike(1);
    Experiment<Holder> experiment =
        Experiment.of(() -> new Holder(shared, new Arrivals()), ExperimentTest_HolderSimulator::of)
            .until(10)
            .atEnd("spike.level");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> experiment.run(threads, ended -> {}))
        .withMessageStartingWith("Two replications share one instance as spike (Spike)");
  }

  @Test
  void aModelWithNoStateMayBeShared() {
    Stateless shared = new Stateless();

    assertThat(
            Experiment.of(() -> shared, ExperimentTest_StatelessSimulator::of)
                .until(3)
                .atEnd("one", model -> 1)
                .run()
                .estimate("one")
                .count())
        .isEqualTo(10);
  }

  @Test
  void noTwoSeedsGiveTheSameReplicationsAndThoseOfFiftyFiveBitsKeepTheFormula() {
    LongUnaryOperator first = seed -> BANK.settings(Settings.defaults().withSeed(seed)).seedOf(1);

    for (long seed : new long[] {0, -1, 7, 1_700_000_000_000L, (1L << 54) - 1, -(1L << 54)}) {
      assertThat(first.applyAsLong(seed)).isEqualTo(seed * 1_000_000_000 + 1);
      assertThat(
              LongStream.range(0, 512)
                  .map(top -> seed + (top << 55))
                  .map(first)
                  .map(own -> own >> 30))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aWarmUpThatOutlastsTheModelFailsWhatItLeavesUnmeasured() {
    for (Experiment<Spike> late :
        List.of(
            spikes(1).warmUp(100).tally("ratio"),
            spikes(1).warmUp(100).until(200).tally("ratio"),
            spikes(1).warmUp(5).timeWeighted("level"))) {
      assertThat(late.replicate(0, 1).failure().orElseThrow())
          .contains("passive by the end of the warm-up");
    }
    assertThat(
            spikes(1)
                .warmUp(100)
                .until(200)
                .timeWeighted("level")
                .atEnd("level")
                .replicate(0, 1)
                .measures())
        .isEqualTo(Map.of("level", 1.0, "last level", 1.0));
  }

  /** With two replications, the half-width is 12.7062 times half their difference. */
  @ParameterizedTest
  @CsvSource({
    "1000000.253, 1000000.255, 1000000.254 +/- 0.013",
    "56689, 56889, 56800 +/- 1300",
    "0.992131, 1.007869, 1.00 +/- 0.10",
    "-2.1e-9, -2.3e-9, -2.2E-9 +/- 1.3E-9",
    "0.1, 0.1, 0.1 +/- 0"
  })
  void aMeanIsPrintedToTheDigitsThatItsIntervalCallsFor(double one, double other, String printed) {
    List<Replication> runs =
        Stream.of(one, other)
            .map(value -> new Replication(0, 1, 1, Map.of("wait", value), Optional.empty()))
            .toList();

    assertThat(BANK.resultsOf(runs).estimate("wait"))
        .hasToString(printed + " (95% interval from 2 replications)");
    assertThat(BANK.resultsOf(runs.subList(0, 1)).estimate("wait").toString())
        .startsWith(BigDecimal.valueOf(one).stripTrailingZeros() + " (one");
  }
}
