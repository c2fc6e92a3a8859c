package org.flatdevs.verification.random;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Links;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** Nested stations that address each other, with every way in which an index can cross a level. */
@Coupled
@InPort("a")
@InPort("b")
@InPort(value = "indexed", indexed = true)
@OutPort(value = "y", indexed = true)
@Couple(from = "stations[i].out[j]", to = "stations[j].in[i]")
@Couple(from = "stations[*].out[j]", to = "y[j-1]", via = "shift")
@Couple(
    from = "stations[i].x",
    to = {"y[i]", "stations[i+1].a", "stations[i-1].in[2]"})
@Couple(from = "stations[i].out[j]", to = "stations[k].in[j]", links = "detours", via = "shift")
@Couple(from = "a", to = "stations[0].in[3]")
@Couple(from = "b", to = "stations[*].a")
@Couple(from = "indexed[k]", to = "stations[k].in[k+1]", via = "shift")
public record Exchange(long seed, List<Station> stations) {
  public static final int FEWEST = 3;

  @Coupled
  @InPort("a")
  @InPort(value = "in", indexed = true)
  @OutPort("x")
  @OutPort(value = "out", indexed = true)
  @Couple(
      from = "in[k]",
      to = {"core.b[k]", "inner.in[k-1]"})
  @Couple(from = "in[k]", to = "cells[k].a", via = "shift")
  @Couple(from = "in[*]", to = "cells[0].b[7]")
  @Couple(
      from = "a",
      to = {"core.a", "inner.a"})
  @Couple(
      from = {"core.y[k]", "cells[*].y[k]"},
      to = "out[k]")
  @Couple(from = "inner.out[k]", to = "out[k]", via = "shift")
  @Couple(from = "inner.out[1]", to = "core.a")
  @Couple(from = "cells[i].x", to = "core.b[i+1]")
  @Couple(
      from = {"core.x", "inner.x"},
      to = "x")
  public record Station(Agent core, List<Agent> cells, Optional<Station> inner) {
    Long shift(Long message) {
      return message + cells.size() + 1;
    }
  }

  /** With a lookahead, input changes no agent's output, so the conservative engine can run it. */
  public static Exchange of(long seed, double lookahead) {
    Random random = new Random(Node.mix(seed));
    int size = FEWEST + random.nextInt(6);
    return new Exchange(
        seed,
        IntStream.range(0, size)
            .mapToObj(
                self -> station(random, () -> new Agent(random.nextLong(), size, self, lookahead)))
            .toList());
  }

  private static Station station(Random random, Supplier<Agent> agents) {
    return new Station(
        agents.get(),
        Stream.generate(agents).limit(random.nextInt(3)).toList(),
        random.nextInt(3) == 0 ? Optional.of(station(random, agents)) : Optional.empty());
  }

  Long shift(Long message) {
    return Node.mix(message ^ seed);
  }

  public void detours(Links links) {
    Random random = new Random(seed);
    for (int from = 0; from < stations.size(); from++) {
      links.add(
          from,
          random.nextInt(stations.size()),
          (from + 1 + random.nextInt(stations.size() - 1)) % stations.size());
    }
  }
}
