package org.flatdevs.examples.gpt;

import org.flatdevs.Simulation;

/** Runs the same experiment both ways. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Gpt gpt = new Gpt(new Generator(1), new Processor(2.5), new Transducer(100));
    try (Simulation<Gpt> simulation = GptSimulator.of(gpt)) {
      simulation.observe(
          GptPorts.report(gpt), (time, report) -> System.out.println("Flat:   " + report));
      simulation.run();
    }

    Efp efp =
        new Efp(new ExperimentalFrame(new Generator(1), new Transducer(100)), new Processor(2.5));
    try (Simulation<Efp> simulation = EfpSimulator.of(efp)) {
      simulation.observe(
          EfpPorts.report(efp), (time, report) -> System.out.println("Framed: " + report));
      simulation.run();
    }
  }
}
