package org.flatdevs.examples.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.Simulation;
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
    assertThat(server.sigma).isEqualTo(2);
  }

  @Test
  void losesAJobThatFindsItBusyButTakesOneThatComesJustAsItFinishes() {
    Server server = new Server(3);
    Map<Double, Job> done = new TreeMap<>();
    try (Simulation<Server> simulation = ServerSimulator.of(server)) {
      simulation.observe(ServerPorts.done(server), done::put);
      simulation.inject(ServerPorts.jobs(server), 1, new Job(1));
      simulation.inject(ServerPorts.jobs(server), 2, new Job(2));
      simulation.inject(ServerPorts.jobs(server), 4, new Job(3));
      simulation.run();
    }
    assertThat(done).isEqualTo(Map.of(4.0, new Job(1), 7.0, new Job(3)));
  }
}
