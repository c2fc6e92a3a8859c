package org.flatdevs.verification.random;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flatdevs.Population;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Retire;
import org.flatdevs.annotation.Spawn;

/** Populations of atomic and coupled members, in lists and in each other, beside fixed models. */
@Coupled
@InPort("a")
@InPort("b")
@OutPort(value = "y", indexed = true)
@Spawn(
    from = {"a", "doors[*].child", "folk[*].child"},
    into = "folk",
    by = "residentOf")
@Spawn(from = "doors[r].x", into = "rooms[r]", by = "lodgerOf")
@Retire(
    from = {"folk[k].done", "judge.y[k]"},
    member = "folk[k]")
@Retire(from = "rooms[r][k].done", member = "rooms[r][k]")
@Retire(from = "judge.done", member = "rooms[1][*]")
@Couple(
    from = "folk[k].x",
    to = {"hub.b[k]", "judge.b[k]", "folk[*].b[k]"})
@Couple(from = "folk[k].x", to = "y[k+1]", via = "shift")
@Couple(from = "folk[i].y[j]", to = "folk[j].b[i]", via = "shift")
@Couple(from = "hub.y[k]", to = "folk[k].a")
@Couple(
    from = {"hub.x", "b"},
    to = {"judge.a", "doors[*].a", "rooms[*][*].a", "folk[*].a"})
@Couple(
    from = {"judge.x", "folk[*].child", "rooms[*][*].child"},
    to = "hub.a")
@Couple(from = "rooms[r][k].x", to = "doors[r].b[k]")
@Couple(from = "doors[r].y[k]", to = "rooms[r][k].b[r]")
@Couple(from = "rooms[*][*].y[*]", to = "folk[*].a")
public record Town(
    long seed,
    List<Agent> doors,
    Population<Resident> folk,
    Agent hub,
    Agent judge,
    List<Population<Agent>> rooms) {
  public sealed interface Resident permits Agent, House {}

  @Coupled
  @InPort(value = "a", type = Long.class)
  @InPort(value = "b", indexed = true)
  @OutPort(value = "x", type = Long.class)
  @OutPort(value = "y", indexed = true)
  @OutPort("child")
  @OutPort("done")
  @Spawn(
      from = {"head.x", "kin[*].child"},
      into = "kin",
      by = "kinOf")
  @Retire(from = "kin[k].done", member = "kin[k]")
  @Couple(from = "b[k]", to = "head.b[k]")
  @Couple(
      from = "a",
      to = {"head.a", "kin[*].a"})
  @Couple(from = "head.y[k]", to = "y[k]")
  @Couple(from = "head.child", to = "child")
  @Couple(from = "head.done", to = "done")
  @Couple(
      from = {"head.x", "kin[*].x"},
      to = "x",
      via = "shift")
  @SuppressWarnings("UnfedInput")
  public record House(Agent head, Population<Resident> kin) implements Resident {
    Resident kinOf(Long message) {
      return message % 5 == 0 ? of(message) : Agent.answering(message);
    }

    static House of(long seed) {
      return new House(
          Agent.answering(seed),
          Population.of(
              Stream.iterate(seed + 1, next -> next + 1)
                  .limit(Math.floorMod(seed, 3))
                  .<Resident>map(Agent::answering)
                  .toList()));
    }

    Long shift(Long message) {
      return message + 1;
    }
  }

  public static Town of(long seed) {
    Random random = new Random(Node.mix(seed));
    Supplier<Agent> agents = () -> Agent.answering(random.nextLong());
    return new Town(
        seed,
        List.of(agents.get(), agents.get()),
        Population.of(
            Stream.<Resident>generate(
                    () -> random.nextBoolean() ? agents.get() : House.of(random.nextLong()))
                .limit(random.nextInt(5))
                .toList()),
        agents.get(),
        agents.get(),
        List.of(Population.empty(), Population.of(List.of(agents.get()))));
  }

  Resident residentOf(Long message, int key) {
    return message % 3 == 0 ? House.of(message + key) : Agent.answering(message + key);
  }

  Agent lodgerOf(Long message) {
    return Agent.answering(message);
  }

  Long shift(Long message) {
    return Node.mix(message ^ seed);
  }
}
