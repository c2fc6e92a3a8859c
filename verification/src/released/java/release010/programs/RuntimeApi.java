package release010.programs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Deadline;
import org.flatdevs.Engine;
import org.flatdevs.IndexedOut;
import org.flatdevs.ModelNode;
import org.flatdevs.Out;
import org.flatdevs.Port;
import org.flatdevs.RealTime;
import org.flatdevs.RealTimeReport;
import org.flatdevs.RealTimeSettings;
import org.flatdevs.Resultant;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.Statistics;
import org.flatdevs.WallClock;
import release010.parts.Echo;
import release010.parts.EchoPorts;
import release010.parts.EchoSimulator;
import release010.trees.Fixed;
import release010.trees.FixedPorts;
import release010.trees.FixedSimulator;

/** Uses the API of devs-runtime. */
public final class RuntimeApi {
  private RuntimeApi() {}

  public static void main(String[] args) throws InterruptedException {
    Settings settings =
        Settings.defaults()
            .withSeed(1)
            .withResolution(0.001)
            .withStartTime(10)
            .withZeroTimeLimit(50)
            .withEngine(Engine.flat());
    print(
        settings.seed(),
        settings.resolution(),
        settings.startTime(),
        settings.zeroTimeLimit(),
        settings.engine());
    try (Simulation<Fixed> simulation = FixedSimulator.of(Fixed.of(2), settings)) {
      control(simulation);
      describe(simulation.structure());
      drive(simulation.resultant(), simulation.model());
    }
    pace();
    List<Object> sent = new ArrayList<>();
    Out.into(sent).send(Bag.of(1, 2).toList());
    IndexedOut.into(sent).send(4, Bag.of().isEmpty());
    print(sent);
  }

  private static void control(Simulation<Fixed> simulation) {
    simulation.observe(FixedPorts.out(simulation.model()), (time, text) -> print(time, text));
    print(simulation.step(), simulation.time(), simulation.nextEventTime());
    simulation.stop();
    simulation.run();
    simulation.runUntil(15);
    Statistics counts = simulation.statistics();
    print(
        counts.cycles(),
        counts.internalTransitions(),
        counts.externalTransitions(),
        counts.confluentTransitions(),
        counts.messagesSent(),
        counts.messagesInjected(),
        counts.messagesDelivered(),
        counts.advancesRoundedToZero(),
        simulation.engineCounts(),
        simulation.model().sink().kept());
  }

  private static void describe(ModelNode node) {
    print(
        node.id(),
        node.name(),
        node.path(),
        node.type().getSimpleName(),
        node.isAtomic(),
        node.formalism(),
        node.parent().map(ModelNode::id));
    Stream.<Port>concat(node.inputs().stream(), node.outputs().stream())
        .forEach(
            port -> print(port.name(), port.messageType().getName(), port.model() == node.model()));
    for (ModelNode.Coupling coupling : node.couplings()) {
      print(coupling.from(), coupling.to(), coupling.via());
      coupling
          .connections()
          .forEach(c -> print(c.from().id(), c.fromPort(), c.index(), c.to().id(), c.toPort()));
    }
    node.children().forEach(RuntimeApi::describe);
  }

  private static void drive(Resultant resultant, Fixed model) {
    for (int cycle = 0; cycle < 4; cycle++) {
      print(resultant.nextTime(), resultant.timeAdvance(), resultant.output(FixedPorts.out(model)));
      resultant.input(FixedPorts.in(model), cycle);
      resultant.transition(resultant.nextTime());
    }
  }

  private static void pace() throws InterruptedException {
    WallClock sleepless =
        new WallClock() {
          private long now;

          @Override
          public long nanoTime() {
            return now;
          }

          @Override
          public void park(long nanos) {
            now += nanos;
          }
        };
    RealTimeSettings pacing =
        RealTimeSettings.defaults()
            .withClock(sleepless)
            .withCapacity(8)
            .withLatenessLimit(Duration.ofSeconds(1));
    Echo echo = new Echo();
    Deadline deadline = Deadline.of(Duration.ofMillis(20), EchoPorts.out(echo));
    try (Simulation<Echo> simulation = EchoSimulator.of(echo);
        RealTime realTime = RealTime.of(simulation, Duration.ofMillis(10), pacing)) {
      simulation.trace(new Log());
      realTime.post(EchoPorts.in(echo), 1);
      realTime.post(EchoPorts.in(echo), 2, deadline);
      print(realTime.offer(EchoPorts.in(echo), 3), realTime.offer(EchoPorts.in(echo), 4, deadline));
      realTime.inject(EchoPorts.in(echo), 3, 5, deadline);
      realTime.runUntil(6);
      realTime.stop();
      realTime.run();
      RealTimeReport report = realTime.report();
      print(
          report.deadlines(),
          report.missedDeadlines(),
          report.successPercentage(),
          report.worstResponse(),
          report.medianLateness(),
          report.worstLateness(),
          report.waitingInputs());
    }
  }

  static void print(Object... values) {
    System.out.println(Arrays.asList(values));
  }
}
