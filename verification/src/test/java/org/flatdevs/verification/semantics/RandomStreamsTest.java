package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flatdevs.Settings;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Sequential;
import org.junit.jupiter.api.Test;

class RandomStreamsTest {
  @Atomic
  static final class Die {
    final List<Long> rolls = new ArrayList<>();
    double stoppedAt;

    @TimeAdvance double sigma = 1;

    @OnStart
    void first(RandomGenerator random) {
      rolls.add(random.nextLong());
    }

    @DeltaInt
    void again(RandomGenerator random) {
      rolls.add(random.nextLong());
    }

    @OnStop
    void last(@Now double now) {
      stoppedAt = now;
    }
  }

  @Coupled
  record Cup(Die die) {}

  @Coupled
  record Table(Optional<Die> added, Die die, List<Die> dice, Cup cup) {}

  private static Table play(boolean added, int dice, Settings settings) {
    Table modelList =
        new Table(
            Optional.ofNullable(added ? new Die() : null),
            new Die(),
            Stream.generate(Die::new).limit(dice).toList(),
            new Cup(new Die()));
    try (var simulation = RandomStreamsTest_TableSimulator.of(modelList, settings)) {
      simulation.runUntil(2.5);
    }
    return modelList;
  }

  @OnEachEngine
  void aStreamDependsOnlyOnTheSeedAndThePath(Sequential engine) {
    Table modelList = play(false, 2, Settings.defaults());
    Table larger = play(true, 3, engine.settings());
    Cup alone = new Cup(new Die());
    try (var simulation = RandomStreamsTest_CupSimulator.of(alone, engine.settings())) {
      simulation.runUntil(2.5);
    }
    assertThat(larger.die().rolls)
        .hasSize(3)
        .isEqualTo(modelList.die().rolls)
        .isEqualTo(alone.die().rolls);
    assertThat(larger.dice().get(1).rolls).isEqualTo(modelList.dice().get(1).rolls);
    assertThat(larger.cup().die().rolls).isEqualTo(modelList.cup().die().rolls);
    assertThat(alone.die().stoppedAt).isEqualTo(2.5);
  }

  @Test
  void noTwoPathsOrSeedsShareAStream() {
    assertThat(
            LongStream.range(0, 20)
                .mapToObj(seed -> play(true, 500, Settings.defaults().withSeed(seed)))
                .flatMap(
                    modelList ->
                        Stream.concat(
                            modelList.dice().stream(),
                            Stream.of(modelList.die(), modelList.cup().die())))
                .flatMap(die -> die.rolls.stream())
                .distinct()
                .count())
        .isEqualTo(20 * 502 * 3);
  }
}
