package org.flatdevs.examples.gpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flatdevs.testing.Event.at;

import org.flatdevs.testing.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GptTest {
  /**
   * Jobs come at each multiple of the period. The processor takes every k-th, where k is the
   * processing time over the period, rounded up; the report counts what happened before its time.
   */
  @ParameterizedTest
  @CsvSource({"1, 2.5, 100, 99, 33", "3, 1, 100, 33, 32", "0.1, 0.3, 10, 99, 32", "2, 2, 11, 5, 4"})
  void flatAndFramedGiveTheCountsWorkedOutByHand(
      double period, double processing, double observation, int arrived, int solved) {
    Scenario<Gpt> flat =
        Scenario.of(
                () ->
                    new Gpt(
                        new Generator(period),
                        new Processor(processing),
                        new Transducer(observation)),
                GptSimulator::of)
            .run()
            .isSound();
    Report report = flat.assertThatSent(GptPorts::report).singleElement().actual().message();

    Scenario.of(
            () ->
                new Efp(
                    new ExperimentalFrame(new Generator(period), new Transducer(observation)),
                    new Processor(processing)),
            EfpSimulator::of)
        .run()
        .sent(EfpPorts::report, at(observation, report));
    assertThat(report.arrived()).isEqualTo(arrived);
    assertThat(report.solved()).isEqualTo(solved);
    assertThat(report.meanTurnaround()).isCloseTo(processing, within(1e-12));
    assertThat(report.throughput()).isEqualTo(solved / observation);
  }
}
