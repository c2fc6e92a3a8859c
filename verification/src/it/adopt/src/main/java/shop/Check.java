package shop;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Simulation;

public final class Check {
  private Check() {}

  public static void main(String[] args) {
    Line line = new Line(new Till(), new Till());
    List<String> done = new ArrayList<>();
    try (Simulation<Line> simulation = LineSimulator.of(line)) {
      simulation.observe(LinePorts.done(line), (time, job) -> done.add(time + " " + job));
      simulation.inject(LinePorts.jobs(line), 1.5, "bread");
      simulation.run();
    }
    if (!done.equals(List.of("7.5 bread"))) {
      throw new AssertionError(done);
    }
  }
}
