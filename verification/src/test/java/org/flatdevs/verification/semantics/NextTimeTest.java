package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeSettings;
import org.flatdevs.Settings;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Collision;
import org.flatdevs.annotation.Confluent;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.parallel.Snapshot;
import org.flatdevs.testing.Event;
import org.flatdevs.testing.Scenario;
import org.flatdevs.verification.realtime.FakeClock;
import org.flatdevs.verification.support.EveryEngine;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Sequential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NextTimeTest {
  /** Fires at each multiple of a period, and notes what it sees. */
  @Atomic
  static class Clock {
    final double rate;
    long ticks;
    long early;

    Clock(double rate) {
      this.rate = rate;
    }

    @NextTime
    double due() {
      return (ticks + 1) / rate;
    }

    @Output
    void tell(@Now double now, @OutPort Out<Double> out) {
      out.send(now);
    }

    @DeltaInt
    void tick(@Now double now) {
      early += now < due() ? 1 : 0;
      ticks++;
    }
  }

  /** Rings once, and logs the time that each function sees. */
  abstract static class Alarm {
    final List<String> log = new ArrayList<>();

    @NextTime double due;

    @DeltaInt
    void ring(@Now double now) {
      log.add("int " + now);
      due = Double.POSITIVE_INFINITY;
    }

    @DeltaExt
    void hear(@Now double now, @InPort Bag<Double> in) {
      log.add("ext " + now);
    }
  }

  @Atomic
  static final class Plain extends Alarm {}

  @Atomic(collision = Collision.EXTERNAL_FIRST)
  static final class Cancelled extends Alarm {
    @Override
    @DeltaExt
    void hear(@Now double now, @InPort Bag<Double> in) {
      super.hear(now, in);
      due = Double.POSITIVE_INFINITY;
    }
  }

  @Atomic
  static final class OwnRule extends Alarm {
    @Confluent
    void collide(@Now double now, @InPort Bag<Double> in) {
      ring(now);
    }
  }

  @Coupled
  @Couple(
      from = "clock.out",
      to = {"plain.in", "cancelled.in", "own.in"})
  record Room(Clock clock, Plain plain, Cancelled cancelled, OwnRule own) {
    static Room of(double rate, double alarm) {
      Room room = new Room(new Clock(rate), new Plain(), new Cancelled(), new OwnRule());
      Stream.of(room.plain, room.cancelled, room.own).forEach(one -> one.due = alarm);
      return room;
    }
  }

  /** Asks for each of some times in turn. */
  @Atomic
  static final class Diary {
    final double[] times;
    int done;

    Diary(double... times) {
      this.times = times;
    }

    @NextTime
    double due() {
      return times[Math.min(done, times.length - 1)];
    }

    @DeltaInt
    void next() {
      done++;
    }
  }

  @Coupled
  record Shelf(Diary diary) {}

  @OnEachEngine
  void sixtyHertzFiresExactly216000TimesInAnHour(Sequential engine) {
    Clock clock = new Clock(60);
    try (var simulation = NextTimeTest_ClockSimulator.of(clock, engine.settings())) {
      simulation.runUntil(3600);
    }
    assertThat(clock.ticks).isEqualTo(216_000);
    assertThat(clock.early).isZero();
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aModelNeverSeesATimeBeforeTheOneThatItAskedFor(Settings settings) {
    Room room = Room.of(3, 1 / 3.0);
    List<Double> told = new ArrayList<>();
    try (var simulation = NextTimeTest_RoomSimulator.of(room, settings)) {
      simulation.observe(NextTimeTest_ClockPorts.out(room.clock), (time, seen) -> told.add(seen));
      simulation.runUntil(10.1);
    }
    String third = " " + 1 / 3.0;
    assertThat(told).hasSize(30).startsWith(1 / 3.0, 0.666666667, 1.0, 4 / 3.0);
    assertThat(room.clock.early).isZero();
    assertThat(room.plain.log)
        .startsWith("int" + third, "ext" + third, "ext 0.666666667", "ext 1.0", "ext 1.333333333");
    assertThat(room.cancelled.log).startsWith("ext" + third, "int" + third);
    assertThat(room.own.log).startsWith("int" + third, "ext 0.666666667");
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void inputLeavesTheDeadlineWhereItIsAndASnapshotKeepsIt(Settings settings) {
    Room room = Room.of(0.25, 10 + 1 / 3.0);
    try (var simulation = NextTimeTest_RoomSimulator.of(room, settings)) {
      simulation.runUntil(5);
      Snapshot snapshot = Snapshot.of(simulation);
      simulation.runUntil(20);
      snapshot.restore();
      simulation.runUntil(11);
    }
    assertThat(room.plain.log).containsExactly("ext 4.0", "ext 8.0", "int " + (10 + 1 / 3.0));
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aTimeInThePastIsAFaultThatGivesBothTimes(Settings settings) {
    for (double bad : new double[] {4.5, Double.NaN, Double.NEGATIVE_INFINITY}) {
      try (var simulation =
          NextTimeTest_ShelfSimulator.of(new Shelf(new Diary(5, 5 - 1e-9, bad)), settings)) {
        assertThatThrownBy(simulation::run)
            .isInstanceOf(SimulationException.class)
            .hasMessage(
                "diary (Diary) failed in @NextTime due at time 5.0: the next time is "
                    + bad
                    + ", but must be the current time, 5.0, or later.");
      }
    }
    assertThatThrownBy(
            () ->
                NextTimeTest_ShelfSimulator.of(new Shelf(new Diary(5)), settings.withStartTime(6)))
        .hasMessageContaining("the next time is 5.0, but must be the current time, 6.0");
  }

  @OnEachEngine
  void aTimeThatNeverMovesOrLiesPastTheRangeIsNamed(Sequential engine) {
    try (var stuck =
            NextTimeTest_ShelfSimulator.of(
                new Shelf(new Diary(1 / 3.0)), engine.settings().withZeroTimeLimit(100));
        var far = NextTimeTest_ShelfSimulator.of(new Shelf(new Diary(1, 1e12)), engine.settings());
        var empty =
            NextTimeTest_ShelfSimulator.of(
                new Shelf(new Diary(1, Double.MAX_VALUE)), engine.settings())) {
      assertThatThrownBy(stuck::run)
          .hasMessageContaining("leaves @NextTime as it was: diary (Diary).");
      assertThatThrownBy(far::run)
          .hasMessageContaining("its next time of 1.0E12 is past the clock's range");
      empty.run();
      assertThat(empty.time()).isEqualTo(1);
    }
  }

  @Test
  void itKeepsRealTime() {
    Clock clock = new Clock(3);
    FakeClock wall = new FakeClock();
    try (var simulation = NextTimeTest_ClockSimulator.of(clock);
        RealTime realTime =
            RealTime.of(
                simulation, Duration.ofSeconds(1), RealTimeSettings.defaults().withClock(wall))) {
      long start = wall.nanoTime();
      realTime.runUntil(10);
      assertThat(wall.nanoTime() - start).isEqualTo(10_000_000_000L);
    }
    assertThat(clock.ticks).isEqualTo(30);
    assertThat(clock.early).isZero();
  }

  @Atomic
  static final class Creeping extends Clock {
    int reads;

    Creeping() {
      super(1);
    }

    @Override
    @NextTime
    double due() {
      return ticks + 1 + 0.0 * reads++;
    }
  }

  @Test
  void theTestKitRunsItAndChecksThatItIsPure() {
    Scenario.of(() -> new Clock(3), NextTimeTest_ClockSimulator::of)
        .runUntil(0.5)
        .sent(NextTimeTest_ClockPorts::out, new Event<>(1 / 3.0, 1 / 3.0))
        .isDueAt(2 / 3.0)
        .isSound();

    assertThatThrownBy(
            Scenario.of(Creeping::new, NextTimeTest_CreepingSimulator::of).runUntil(2)
                ::hasPureFunctions)
        .hasMessageStartingWith("@NextTime due of the model changed the state");
  }
}
