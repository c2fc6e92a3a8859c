package release010.trees;

import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import release010.parts.Worker;

/** Is large enough to divide, and has no cycle, so every parallel engine takes it. */
@Coupled
@InPort("in")
@OutPort("out")
@Couple(from = "in", to = "workers[0].in")
@Couple(from = "workers[i].out", to = "workers[i+1].in")
@Couple(from = "workers[*].out", to = "out")
public record Line(List<Worker> workers) {
  public static Line of(int size) {
    return new Line(Stream.generate(Worker::new).limit(size).toList());
  }
}
