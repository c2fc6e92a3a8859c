package org.flatdevs.verification.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.flatdevs.Deadline;
import org.flatdevs.InputPort;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeSettings;
import org.flatdevs.Settings;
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

  private Deadline within(long millis) {
    return Deadline.of(Duration.ofMillis(millis), PuppetPorts.out(puppet));
  }
}
