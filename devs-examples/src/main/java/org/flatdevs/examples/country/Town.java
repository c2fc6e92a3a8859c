package org.flatdevs.examples.country;

import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** Streets, with a gate for those who come and a road for those who leave. */
@Coupled
@InPort("in")
@OutPort(value = "out", indexed = true)
@Couple(from = "in", to = "gate.in")
@Couple(from = "gate.out[k]", to = "streets[k].visitors")
@Couple(from = "streets[*].leaving", to = "road.in")
@Couple(from = "road.out[j]", to = "out[j]")
public record Town(Gate gate, List<Street> streets, Road road) {
  public static Town of(int number, int towns, int streets, int residents) {
    return new Town(
        new Gate(),
        Stream.generate(() -> new Street(streets, residents)).limit(streets).toList(),
        new Road(number, towns, streets));
  }
}
