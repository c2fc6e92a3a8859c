package post;

import org.flatdevs.Simulation;

public final class Check {
  private Check() {}

  public static void main(String[] args) {
    Office office = new Office(new Sender(10), new Scales());
    try (Simulation<Office> simulation = OfficeSimulator.of(office)) {
      simulation.runUntil(4);
    }
    if (office.getScales().getTotal() != 4 * (10 + 20)) {
      throw new AssertionError(office.getScales().getTotal());
    }
  }
}
