package org.flatdevs.examples.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flatdevs.testing.Event.at;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;

class ServerTest {
  @Test
  void itsFunctionsCanBeCalledWithNoSimulator() {
    Server server = new Server(3);
    server.arrive(0, Bag.of(new Job(1), new Job(2)));
    server.arrive(1, Bag.of(new Job(3)));
    List<Job> done = new ArrayList<>();
    server.emit(Out.into(done));
    assertThat(done).containsExactly(new Job(1));
    assertThat(server.due).isEqualTo(3);
  }

  @Test
  void losesAJobThatFindsItBusyButTakesOneThatComesJustAsItFinishes() {
    Scenario.of(() -> new Server(3), ServerSimulator::of)
        .input(1, ServerPorts::jobs, new Job(1))
        .input(2, ServerPorts::jobs, new Job(2))
        .runUntil(3)
        .wasSilent()
        .isDueAt(4)
        .inputAtNextEvent(ServerPorts::jobs, new Job(3))
        .run()
        .sent(ServerPorts::done, at(4, new Job(1)), at(7, new Job(3)))
        .isSound();
  }
}
