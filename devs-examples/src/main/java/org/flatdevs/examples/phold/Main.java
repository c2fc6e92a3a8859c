package org.flatdevs.examples.phold;

import java.util.Locale;
import org.flatdevs.Simulation;
import org.flatdevs.examples.devstone.Work;

/** Runs PHOLD, and compares its rate of events with theory. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Phold phold = Phold.of(1000, 0.25, Work.NONE);
    try (Simulation<Phold> simulation = PholdSimulator.of(phold)) {
      simulation.runUntil(1000);
    }
    System.out.printf(
        Locale.ROOT,
        "%,d hops, where 1,000 events that each wait 1.25 on average give about 800,000.%n",
        phold.hops());
  }
}
