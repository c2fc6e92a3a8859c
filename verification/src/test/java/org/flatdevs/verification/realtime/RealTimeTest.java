package org.flatdevs.verification.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.flatdevs.Cycle;
import org.flatdevs.Deadline;
import org.flatdevs.InputPort;
import org.flatdevs.LatenessException;
import org.flatdevs.ModelNode;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeReport;
import org.flatdevs.RealTimeSettings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;
import org.flatdevs.examples.server.Job;
import org.flatdevs.examples.server.Server;
import org.flatdevs.examples.server.ServerPorts;
import org.flatdevs.examples.server.ServerSimulator;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.PuppetPorts;
import org.flatdevs.verification.support.PuppetSimulator;
import org.flatdevs.verification.support.Talker;
import org.flatdevs.verification.support.TalkerSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class RealTimeTest {
  private final FakeClock clock = new FakeClock();
  private final RealTimeSettings settings = RealTimeSettings.defaults().withClock(clock);
  private final List<Double> fired = new ArrayList<>();
  private Puppet puppet;
  private Simulation<Puppet> simulation;

  private RealTime pace(RealTimeSettings settings, double... advances) {
    puppet = new Puppet(advances).saying("answer");
    puppet.internal = () -> fired.add(clock.millis());
    simulation = PuppetSimulator.of(puppet);
    return RealTime.of(simulation, Duration.ofSeconds(1), settings);
  }

  private InputPort<String> in() {
    return PuppetPorts.in(puppet);
  }

  @Test
  void eachEventFiresWhenItIsDueEvenWithinOneUnit() {
    pace(settings, 0.1, 0.002, 0, 2.5, 9).runUntil(3);

    assertThat(fired).containsExactly(100.0, 102.0, 102.0, 2602.0);
    assertThat(clock.millis()).isEqualTo(3000);
    assertThat(simulation.time()).isEqualTo(3);
  }

  @Test
  void latenessDoesNotPileUpAcrossEventsOrAcrossRuns() {
    clock.oversleepMillis = 7;
    RealTime realTime = pace(settings, 1, 1, 1, 1);

    for (double time = 0.5; time <= 4; time += 0.5) {
      realTime.runUntil(time);
    }

    assertThat(fired).containsExactly(1007.0, 2007.0, 3007.0, 4007.0);
    assertThat(realTime.report().worstLateness()).isEqualTo(Duration.ofMillis(7));
    assertThat(realTime.report().medianLateness().toNanos())
        .isCloseTo(7_000_000, withinPercentage(2));
  }

  @Test
  void postedInputIsStampedWithTheCurrentTimeAndWakesAPassiveModel() {
    RealTime realTime = pace(settings, 1);
    clock.at(3250, () -> realTime.offer(in(), "late"));
    clock.at(9000, realTime::stop);

    realTime.run();

    assertThat(puppet.log).containsExactly("1.0 int", "3.25 ext 2.25 [late]");
    assertThat(realTime.report().worstLateness()).isZero();
  }

  @Test
  void aModelWithNoInputPortsEndsWhenItIsPassive() {
    RealTime.of(TalkerSimulator.of(Talker.at(2, "only")), Duration.ofMillis(10), settings).run();

    assertThat(clock.millis()).isEqualTo(20);
  }

  @Test
  void aFloodOfInputCannotStarveAnInternalEvent() {
    Server server = new Server(1);
    Simulation<Server> run = ServerSimulator.of(server);
    RealTime realTime = RealTime.of(run, Duration.ofSeconds(1), settings.withCapacity(4));
    run.observe(
        ServerPorts.done(server),
        (time, job) -> {
          fired.add(time);
          realTime.stop();
        });
    Runnable fill =
        () -> {
          while (realTime.offer(ServerPorts.jobs(server), new Job(1))) {
            clock.spend(10);
          }
        };
    run.trace(
        new TraceListener() {
          @Override
          public void transition(Cycle cycle, ModelNode model, TransitionKind kind) {
            fill.run();
          }
        });
    fill.run();

    realTime.run();

    assertThat(fired).containsExactly(1.0);
    assertThat(realTime.report().waitingInputs()).isEqualTo(4);
    assertThat(realTime.report().worstLateness()).isLessThanOrEqualTo(Duration.ofMillis(50));
  }

  @Test
  void aProducerIsBlockedByAFullQueueAndLosesNothing() throws Exception {
    RealTime realTime = pace(RealTimeSettings.defaults().withCapacity(2));
    List<String> received = new ArrayList<>();
    puppet.external =
        bag -> {
          received.addAll(bag.toList());
          if (received.size() == 1000) {
            realTime.stop();
          }
        };
    List<String> sent = IntStream.range(0, 1000).mapToObj(Integer::toString).toList();
    Thread producer = blockedProducer(realTime, sent, new CompletableFuture<>());

    realTime.run();
    producer.join();

    assertThat(received).isEqualTo(sent);
  }

  @Test
  void aFaultInTheModelReleasesABlockedProducer() throws Exception {
    RealTime realTime = pace(settings.withCapacity(1));
    puppet.external = bag -> bag.toList().get(1);
    CompletableFuture<Exception> told = new CompletableFuture<>();
    blockedProducer(realTime, List.of("a", "b", "c"), told);

    assertThatThrownBy(realTime::run).isInstanceOf(SimulationException.class);

    assertThat(told.get()).hasMessageContaining("has ended");
  }

  @Test
  void anObserverIsToldInsteadOfWaitingForItself() {
    RealTime realTime = pace(settings.withCapacity(1), 1);
    simulation.observe(
        PuppetPorts.out(puppet),
        (time, message) -> {
          realTime.offer(in(), "fills the queue");
          assertThatIllegalStateException()
              .isThrownBy(() -> realTime.post(in(), "one too many"))
              .withMessageContaining("Use offer");
        });

    realTime.runUntil(2);

    assertThat(puppet.log).containsExactly("1.0 int", "1.0 ext 0.0 [fills the queue]");
  }

  @Test
  void theReportGivesThePapersTwoMeasures() {
    // The answers take 30, 80 and 60 ms, and the last two inputs get none.
    RealTime realTime = pace(settings, 9, 0.03, 9, 0.08, 9, 0.06);
    Deadline deadline = Deadline.of(Duration.ofMillis(60), PuppetPorts.out(puppet));
    realTime.inject(in(), 1, "met", deadline);
    realTime.inject(in(), 2, "late", deadline);
    clock.at(3000, () -> realTime.offer(in(), "just met", deadline));
    realTime.inject(in(), 4, "overdue", deadline);
    realTime.inject(in(), 4.05, "still open", deadline);

    realTime.runUntil(3.5);
    assertThat(realTime.report().worstResponse()).isEqualTo(Duration.ofMillis(80));
    realTime.runUntil(4.1);

    RealTimeReport report = realTime.report();
    assertThat(report.deadlines()).isEqualTo(4);
    assertThat(report.missedDeadlines()).isEqualTo(2);
    assertThat(report.successPercentage()).isEqualTo(50);
    assertThat(report.worstResponse()).isEqualTo(Duration.ofMillis(100));
  }

  @Test
  void anOutputInTheInputsOwnCycleIsNoAnswer() {
    RealTime realTime = pace(settings, 1);
    realTime.inject(
        in(), 1, "question", Deadline.of(Duration.ofMillis(60), PuppetPorts.out(puppet)));

    realTime.runUntil(2);

    assertThat(realTime.report().successPercentage()).isZero();
  }

  @Test
  void fallingBehindIsAnErrorOnlyIfTheUserSaysSo() {
    RealTime realTime = pace(settings.withLatenessLimit(Duration.ofMillis(100)), 1, 1, 1, 1);
    puppet.internal =
        () -> {
          fired.add(clock.millis());
          clock.spend(fired.size() == 1 ? 1100 : fired.size() == 2 ? 1001 : 0);
        };

    assertThatThrownBy(realTime::run)
        .isInstanceOf(LatenessException.class)
        .hasMessage("The events at time 3.0 are 101.0 ms late, and the limit is 100.0 ms.");
    realTime.runUntil(4);

    assertThat(fired).containsExactly(1000.0, 2100.0, 3101.0, 4101.0);
  }

  @Test
  void aStopPausesRealTime() {
    RealTime realTime = pace(settings, 1);
    clock.at(400, realTime::stop);

    realTime.run();
    clock.spend(5000);
    realTime.runUntil(1);

    assertThat(fired).containsExactly(6000.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stop", "interrupt", "close", "post"})
  void aSleepingDriverIsWokenAtOnce(String how) throws Exception {
    RealTime realTime = pace(RealTimeSettings.defaults(), 1e6);
    puppet.external = bag -> realTime.stop();
    AtomicBoolean flag = new AtomicBoolean();
    Thread driver =
        new Thread(
            () -> {
              realTime.run();
              flag.set(Thread.currentThread().isInterrupted());
            });
    driver.start();
    awaitState(driver, Thread.State.TIMED_WAITING);
    assertThatIllegalStateException().isThrownBy(realTime::run);

    switch (how) {
      case "stop" -> realTime.stop();
      case "close" -> realTime.close();
      case "post" -> realTime.post(in(), "wake up");
      default -> driver.interrupt();
    }
    driver.join();

    assertThat(flag.get()).isEqualTo(how.equals("interrupt"));
  }

  @Test
  void badArgumentsAreRefusedToTheCaller() {
    RealTime realTime = pace(settings);

    assertThatIllegalArgumentException().isThrownBy(() -> RealTime.of(simulation, Duration.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> settings.withCapacity(0));
    assertThatIllegalArgumentException().isThrownBy(() -> realTime.runUntil(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> realTime.offer(PuppetPorts.in(new Puppet()), "x"));
    assertThatNullPointerException().isThrownBy(() -> realTime.offer(in(), null));
    assertThat(realTime.report().waitingInputs()).isZero();
  }

  private Thread blockedProducer(
      RealTime realTime, List<String> messages, CompletableFuture<Exception> told) {
    Thread producer =
        new Thread(
            () -> {
              try {
                for (String message : messages) {
                  realTime.post(in(), message);
                }
              } catch (InterruptedException | IllegalStateException failure) {
                told.complete(failure);
              }
            });
    producer.start();
    awaitState(producer, Thread.State.WAITING);
    return producer;
  }

  private static void awaitState(Thread thread, Thread.State state) {
    while (thread.isAlive() && thread.getState() != state) {
      Thread.onSpinWait();
    }
  }
}
