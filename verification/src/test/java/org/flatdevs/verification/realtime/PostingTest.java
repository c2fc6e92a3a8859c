package org.flatdevs.verification.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.flatdevs.Deadline;
import org.flatdevs.InputPort;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeSettings;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.PuppetPorts;
import org.flatdevs.verification.support.PuppetSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The ways of giving input that waits for an answer, and runs that end between events. */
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
    assertThat(realTime.offer(in, "missed", within(40))).isTrue();
    assertThat(realTime.offer(in, "refused", within(60))).isFalse();

    realTime.runUntil(1);

    assertThat(realTime.report().deadlines()).isEqualTo(2);
    assertThat(realTime.report().missedDeadlines()).isEqualTo(1);
  }

  @Test
  void aRunMayEndAtTheCurrentTimeAndTakesNoEventAfterItsEnd() {
    realTime.runUntil(0);
    realTime.runUntil(8.999999999);
    assertThat(puppet.log).isEmpty();

    realTime.runUntil(8.9999999996);
    assertThat(puppet.log).containsExactly("9.0 int");
  }

  private Deadline within(long millis) {
    return Deadline.of(Duration.ofMillis(millis), PuppetPorts.out(puppet));
  }
}
