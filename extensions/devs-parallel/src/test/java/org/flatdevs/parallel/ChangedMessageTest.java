package org.flatdevs.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Phaser;
import org.flatdevs.Bag;
import org.flatdevs.Engine;
import org.flatdevs.Out;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A message that is changed gives the flat engine's result, or a fault with the model and the port.
 */
@Timeout(120)
class ChangedMessageTest {
  /** Called before and after a change, so that a test can make two transitions overlap. */
  private static volatile Runnable meeting = () -> {};

  static final class Job {
    int stamps;
  }

  enum Habit {
    READS,
    STAMPS_AT_ONCE,
    STAMPS_LATER
  }

  @Atomic
  static final class Source {
    @Lookahead final double lookahead = 1;
    @TimeAdvance double sigma = 1;
    Job next = new Job();
    int left;
    final boolean reuses;

    Source(int jobs, boolean reuses) {
      left = jobs;
      this.reuses = reuses;
    }

    @Output
    void send(@OutPort Out<Job> out) {
      out.send(next);
    }

    @DeltaInt
    void prepare() {
      meeting.run();
      next = reuses ? next : new Job();
      next.stamps = left;
      meeting.run();
      sigma = --left > 0 ? 1 : Double.POSITIVE_INFINITY;
    }
  }

  @Atomic
  static final class Clerk {
    final Habit habit;
    boolean meets;
    Job held;
    long seen;
    @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

    Clerk(Habit habit) {
      this.habit = habit;
    }

    @DeltaExt
    void take(@InPort Bag<Job> jobs) {
      Runnable meet = meets ? meeting : () -> {};
      meet.run();
      for (Job job : jobs) {
        held = job;
        if (habit == Habit.STAMPS_AT_ONCE) {
          job.stamps++;
        }
      }
      meet.run();
      sigma = 0.5;
    }

    @DeltaInt
    void finish() {
      if (habit == Habit.STAMPS_LATER) {
        held.stamps++;
      }
      seen += held.stamps;
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  @Coupled
  @InPort("in")
  @Couple(
      from = {"in", "source.out"},
      to = {"first.jobs", "second.jobs"})
  record Office(Source source, Clerk first, Clerk second) {
    Simulation<Office> on(Engine engine) {
      Engine placed =
          engine instanceof ParallelEngine parallel
              ? parallel
                  .withPlacement("source", 0)
                  .withPlacement("first", 1)
                  .withPlacement("second", 0)
              : engine;
      return ChangedMessageTest_OfficeSimulator.of(this, Settings.defaults().withEngine(placed));
    }

    Office run(Engine engine) {
      try (Simulation<Office> simulation = on(engine)) {
        simulation.run();
      }
      return this;
    }
  }

  private static Office office(int jobs, boolean reuses, Habit first) {
    return new Office(new Source(jobs, reuses), new Clerk(first), new Clerk(Habit.READS));
  }

  @ParameterizedTest
  @MethodSource("org.flatdevs.parallel.Pair#engines")
  void aReceiverThatChangesAMessageIsNamedWithItsPort(Engine engine) {
    assertThatThrownBy(() -> office(3, false, Habit.STAMPS_AT_ONCE).run(engine))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("first (Clerk)", "a message that it received on \"jobs\"");
  }

  @ParameterizedTest
  @MethodSource("org.flatdevs.parallel.Pair#engines")
  void theTransitionThatMadeTheChangeIsNamedAloneIfNoOtherThreadHadTheMessage(Engine engine) {
    Office office = office(0, false, Habit.STAMPS_AT_ONCE);
    office.source().sigma = Double.POSITIVE_INFINITY;
    Engine together =
        ((ParallelEngine) engine)
            .withPlacement("source", 1)
            .withPlacement("first", 0)
            .withPlacement("second", 0);
    try (Simulation<Office> simulation =
        ChangedMessageTest_OfficeSimulator.of(office, Settings.defaults().withEngine(together))) {
      simulation.inject(ChangedMessageTest_OfficePorts.in(office), 1, new Job());
      assertThatThrownBy(simulation::run)
          .isInstanceOf(SimulationException.class)
          .hasMessageStartingWith(
              "first (Clerk) failed in @DeltaExt take at time 1.0: a message that it received on"
                  + " \"jobs\" was changed during this transition. A sender");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whenTwoThreadsHoldAMessageAsItChangesBothModelsAreNamed(boolean isSendersDoing) {
    Phaser both = new Phaser(2);
    meeting = both::arriveAndAwaitAdvance;
    Office office =
        new Office(
            new Source(1, isSendersDoing),
            new Clerk(isSendersDoing ? Habit.READS : Habit.STAMPS_AT_ONCE),
            new Clerk(Habit.READS));
    office.first().meets = true;
    try {
      assertThatThrownBy(() -> office.run(Engines.peerToPeer(2)))
          .isInstanceOf(SimulationException.class)
          .hasMessageContainingAll(
              "first (Clerk)",
              "received on \"jobs\"",
              "source (Source)",
              "sent on \"out\"",
              "on another thread");
    } finally {
      meeting = () -> {};
    }
  }

  @ParameterizedTest
  @MethodSource("org.flatdevs.parallel.Pair#engines")
  void aChangeToAMessageThatWasKeptIsFoundHoweverLongTheRun(Engine engine) {
    for (int jobs : new int[] {1, 3000}) {
      assertThatThrownBy(() -> office(jobs, false, Habit.STAMPS_LATER).run(engine))
          .isInstanceOf(SimulationException.class)
          .hasMessageMatching(".*(received on \"jobs\"|sent on \"out\").*Change a copy instead.");
    }
  }

  @ParameterizedTest
  @MethodSource("org.flatdevs.parallel.Pair#engines")
  void aSenderThatChangesWhatItSentIsNamedWithItsPort(Engine engine) {
    assertThatThrownBy(() -> office(3, true, Habit.READS).run(engine))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("source (Source)", "sent on \"out\"");
  }

  @ParameterizedTest
  @MethodSource("org.flatdevs.parallel.Pair#engines")
  void messagesThatCouldChangeButDoNotGiveTheFlatResult(Engine engine) {
    Office office = office(3000, false, Habit.READS).run(engine);
    assertThat(List.of(office.first().seen, office.second().seen))
        .containsOnly(3000L * 3001 / 2 - 1);
  }

  @ParameterizedTest
  @MethodSource("org.flatdevs.parallel.Pair#engines")
  void theCallerMayChangeAMessageBetweenRuns(Engine engine) {
    Office office = office(1, false, Habit.READS);
    try (Simulation<Office> simulation = office.on(engine)) {
      Job job = new Job();
      for (int time = 2; time < 5; time++) {
        job.stamps = time;
        simulation.inject(ChangedMessageTest_OfficePorts.in(office), time, job);
        simulation.run();
      }
    }
    assertThat(office.first().seen).isEqualTo(2 + 3 + 4);
  }
}
