package org.flatdevs.verification.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.flatdevs.Deadline;
import org.flatdevs.InputPort;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeSettings;
import org.flatdevs.Settings;
import org.flatdevs.SimulationException;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.PuppetPorts;
import org.flatdevs.verification.support.PuppetSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The ways of giving input that waits for an answer, and where a run starts and ends. */
@Timeout(60)
class PostingTest {
  private final FakeClock clock = new FakeClock();
  private final Puppet puppet = new Puppet(9, 9, 0.05).saying("answer");
  private final InputPort<String> in = PuppetPorts.in(puppet);
  private final RealTime realTime =
      RealTime.of(
          PuppetSimulator.of(puppet),
          Duration.ofSeconds(1),
          RealTimeSettings.defaults().withClock(clock).withCapacity(2));

  @Test
  void postedAndOfferedInputKeepTheirDeadlinesAndAFullQueueSaysNo() throws InterruptedException {
    realTime.post(in, "met", within(60));
    assertThat(realTime.offer(in, "never answered", within(40))).isTrue();
    assertThat(realTime.offer(in, "refused", within(60))).isFalse();

    realTime.runUntil(1);

    assertThat(realTime.report().toString())
        .endsWith("Deadlines: 50.0% of 2 met, worst response 1000.000 ms.");
  }

  @Test
  void aRunMayEndAtTheCurrentTimeAndTakesNoEventAfterItsEnd() {
    realTime.runUntil(0);
    realTime.runUntil(8.999999999);
    assertThat(puppet.log).isEmpty();

    realTime.runUntil(8.9999999996);
    assertThat(puppet.log).containsExactly("9.0 int");
  }

  @Test
  void aRunThatStartsLateDoesNotWaitForItsStartTime() {
    Settings late = Settings.defaults().withStartTime(100);
    RealTimeSettings settings = RealTimeSettings.defaults().withClock(clock);

    RealTime.of(PuppetSimulator.of(new Puppet(2), late), Duration.ofSeconds(1), settings)
        .runUntil(102);

    assertThat(clock.millis()).isEqualTo(2000);
  }

  @Test
  void aDeadlineOnAnotherModelIsRefusedAndTheRunGoesOn() {
    Deadline foreign = Deadline.of(Duration.ofSeconds(1), PuppetPorts.out(new Puppet()));

    assertThatIllegalArgumentException().isThrownBy(() -> realTime.offer(in, "bad", foreign));
    realTime.offer(in, "good");
    realTime.runUntil(1);

    assertThat(puppet.log).containsExactly("0.0 ext 0.0 [good]");
  }

  @Test
  void aRunThatAFaultEndedSaysSoWhenItIsRunAgain() {
    puppet.internal = () -> Integer.parseInt("nine");

    assertThatThrownBy(() -> realTime.runUntil(10)).isInstanceOf(SimulationException.class);
    assertThatIllegalStateException()
        .isThrownBy(() -> realTime.runUntil(10))
        .withMessageContaining("nine");
  }

  @Test
  void withLongTicksInputIsNotLateAndNoEventIsEarly() {
    Puppet slow = new Puppet(9, 1);
    RealTime coarse = pace(slow, Settings.defaults().withResolution(1));
    clock.at(2500, () -> coarse.offer(PuppetPorts.in(slow), "between ticks"));

    coarse.runUntil(2.5);

    assertThat(slow.log).containsExactly("2.0 ext 2.0 [between ticks]");
    assertThat(coarse.report().worstLateness()).isZero();
    coarse.runUntil(3);
    assertThat(slow.log).endsWith("3.0 int");
    assertThat(clock.millis()).isEqualTo(3000);
  }

  /** From about 1e7 on, adding half a tick to a time changes nothing. */
  @Test
  void aDeadlineIsMetLateInTheClocksRange() {
    Puppet late = new Puppet(9, 0).saying("answer");
    RealTime paced = pace(late, Settings.defaults().withStartTime(1e8));
    Deadline deadline = Deadline.of(Duration.ofMillis(10), PuppetPorts.out(late));

    paced.inject(PuppetPorts.in(late), 1e8 + 1, "question", deadline);
    paced.runUntil(1e8 + 2);

    assertThat(paced.report().toString()).contains("100.0% of 1 met");
  }

  private RealTime pace(Puppet model, Settings settings) {
    return RealTime.of(
        PuppetSimulator.of(model, settings),
        Duration.ofSeconds(1),
        RealTimeSettings.defaults().withClock(clock));
  }

  private Deadline within(long millis) {
    return Deadline.of(Duration.ofMillis(millis), PuppetPorts.out(puppet));
  }
}
