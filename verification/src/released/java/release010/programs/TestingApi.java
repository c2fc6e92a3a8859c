package release010.programs;

import java.time.Duration;
import org.flatdevs.Settings;
import org.flatdevs.testing.Event;
import org.flatdevs.testing.Scenario;
import release010.parts.Dealer;
import release010.parts.DealerPorts;
import release010.parts.DealerSimulator;
import release010.parts.Echo;
import release010.parts.EchoPorts;
import release010.parts.EchoSimulator;
import release010.parts.Worker;
import release010.parts.WorkerSimulator;

/** Uses the API of devs-testing. */
public final class TestingApi {
  private TestingApi() {}

  public static void main(String[] args) {
    Scenario<Echo> echo =
        Scenario.of(Echo::new, EchoSimulator::of)
            .withLimits(1000, Duration.ofMinutes(1))
            .input(0, EchoPorts::in, 4)
            .runUntil(0.5)
            .wasSilent()
            .isDueAt(1)
            .inputAtNextEvent(EchoPorts::in, 6)
            .run()
            .sent(EchoPorts::out, Event.at(1, 4), new Event<>(2, 6))
            .isPassive()
            .hasPureFunctions()
            .isRepeatable()
            .ignoresBagOrder()
            .leavesMessagesUnchanged()
            .isSound();
    echo.assertThatSent(EchoPorts::out)
        .allSatisfy(event -> RuntimeApi.print(event.time(), event.message()));
    try {
      echo.wasSilent();
    } catch (AssertionError expected) {
      System.out.println(expected.getClass().getName());
    }
    Scenario.of(() -> new Dealer(2), DealerSimulator::of, Settings.defaults().withSeed(1))
        .runUntil(3)
        .sentTo(DealerPorts::cards, 0, Event.at(1, 0), Event.at(3, 2))
        .hasState(dealer -> dealer.getClass().getSimpleName(), "Dealer");
    Scenario.of(Worker::new, WorkerSimulator::of)
        .runUntil(5)
        .finish()
        .satisfies(worker -> RuntimeApi.print(worker.digest()));
  }
}
