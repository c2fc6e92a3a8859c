package org.flatdevs.verification.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Links;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** A hierarchy whose shape and wiring come from a seed at run time, with the ports of a node. */
@Coupled
@InPort(value = "a", type = Long.class)
@InPort(value = "b", type = Long.class)
@OutPort(value = "x", type = Long.class)
@OutPort(value = "y", type = Long.class)
@Couple(from = "a", to = "parts[i].a", links = "some")
@Couple(
    from = "b",
    to = {"parts[i].a", "parts[i].b"},
    links = "others",
    via = "shift")
@Couple(from = "parts[i].x", to = "parts[j].a", links = "pairs")
@Couple(from = "parts[i].x", to = "parts[j].a", links = "otherPairs", via = "shift")
@Couple(from = "parts[i].y", to = "parts[i+1].b")
@Couple(from = "parts[i].x", to = "x", links = "others")
@Couple(
    from = "parts[i].y",
    to = {"x", "y"},
    links = "some",
    via = "shift")
@Couple(from = "parts[0].y", to = "switches[*].in")
@Couple(from = "switches[*].out[j]", to = "parts[j].b", via = "shift")
public record Net(long seed, List<Part> parts, List<Switch> switches) implements Part {
  /** Passes each message on at once, to the index that its value picks. */
  @Atomic
  public static final class Switch {
    private final int ways;
    private final List<Long> held = new ArrayList<>();

    Switch(int ways) {
      this.ways = ways;
    }

    @TimeAdvance
    double timeAdvance() {
      return held.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    }

    @DeltaExt
    void hold(@InPort Bag<Long> in) {
      in.forEach(held::add);
    }

    @Output
    void pass(@OutPort IndexedOut<Long> out) {
      held.forEach(message -> out.send(Math.floorMod(message, ways), message));
    }

    @DeltaInt
    void forget() {
      held.clear();
    }

    @Override
    public String toString() {
      return held.toString();
    }
  }

  public static Net of(long seed) {
    return of(new Random(seed), 0);
  }

  public static Net wide(long seed, int size) {
    return new Net(
        seed,
        LongStream.range(0, size)
            .<Part>mapToObj(i -> new Node.InternalFirst(seed + i, false))
            .toList(),
        List.of(new Switch(size)));
  }

  private static Net of(Random random, int depth) {
    List<Part> parts = new ArrayList<>();
    for (int count = 2 + random.nextInt(4); count > 0; count--) {
      parts.add(
          switch (random.nextInt(depth < 3 ? 4 : 3)) {
            case 0 -> node(random.nextBoolean() ? 0 : 3, random.nextLong());
            case 1 -> node(random.nextBoolean() ? 1 : 4, random.nextLong());
            case 2 -> node(2, random.nextLong());
            default -> of(random, depth + 1);
          });
    }
    List<Switch> switches =
        Stream.generate(() -> new Switch(parts.size())).limit(random.nextInt(3)).toList();
    return new Net(random.nextLong(), parts, switches);
  }

  public static Part node(int kind, long seed) {
    return switch (kind) {
      case 0 -> new Node.InternalFirst(seed, false);
      case 1 -> new Node.ExternalFirst(seed, false);
      case 2 -> new Node.OwnRule(seed, false);
      case 3 -> new Node.AbsoluteInternalFirst(seed, false);
      default -> new Node.AbsoluteExternalFirst(seed, false);
    };
  }

  Long shift(Long message) {
    return Node.mix(message ^ seed);
  }

  void some(Links links) {
    new Random(seed).ints(2, 0, parts.size()).forEach(links::add);
  }

  void others(Links links) {
    new Random(seed + 1).ints(1, 0, parts.size()).forEach(links::add);
  }

  void pairs(Links links) {
    addPairs(links, new Random(seed + 2), parts.size() + 1);
  }

  void otherPairs(Links links) {
    addPairs(links, new Random(seed + 3), 2);
  }

  private void addPairs(Links links, Random random, int count) {
    for (int i = 0; i < count; i++) {
      links.add(random.nextInt(parts.size()), random.nextInt(parts.size()));
    }
  }
}
