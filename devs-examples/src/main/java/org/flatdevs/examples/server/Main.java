package org.flatdevs.examples.server;

import org.flatdevs.Simulation;

/** Offers a server a job every two units of time, when each takes three. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Server server = new Server(3);
    try (Simulation<Server> simulation = ServerSimulator.of(server)) {
      simulation.observe(
          ServerPorts.done(server), (time, job) -> System.out.println(job + " is done at " + time));
      for (int id = 0; id < 6; id++) {
        simulation.inject(ServerPorts.jobs(server), 2.0 * id, new Job(id));
      }
      simulation.run();
    }
  }
}
