package org.flatdevs.verification.random;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One level of a random tree of fixed shape, from which source code is written.
 *
 * @param id the number of an atomic model, which fixes its kind and its seed, or of a coupled one
 * @param children none for an atomic model
 */
record Plan(int id, List<Plan> children, List<Wire> wires) {
  /** A port of a child, or of the level itself if the child is null. */
  record End(Plan child, String port) {
    @Override
    public String toString() {
      return child == null ? port : child.name() + "." + port;
    }
  }

  /** A coupling, with the key of each Z function that it applies. */
  record Wire(End from, End to, List<Integer> keys) {}

  static Plan atomic(int id) {
    return new Plan(id, List.of(), List.of());
  }

  boolean isAtomic() {
    return children.isEmpty();
  }

  /** Scrambled, so that canonical order is not the order of declaration. */
  String name() {
    return (char) ('a' + id * 7 % 26) + (isAtomic() ? "Node" : "Group") + id;
  }

  Stream<Plan> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Plan::all));
  }

  boolean holds(Plan atomic) {
    return all().anyMatch(atomic::equals);
  }

  /** A tree over some atomic models, with no wires yet. */
  static Plan group(List<Plan> atomics, Random random, AtomicInteger ids) {
    List<Plan> children = new ArrayList<>();
    for (int first = 0; first < atomics.size(); ) {
      int size =
          1 + random.nextInt(Math.max(1, Math.min(atomics.size() - first, atomics.size() - 1)));
      boolean nested = size > 1 || random.nextInt(5) == 0;
      children.add(
          nested ? group(atomics.subList(first, first + size), random, ids) : atomics.get(first));
      first += size;
    }
    return new Plan(ids.getAndIncrement(), children, new ArrayList<>());
  }

  static Plan random(Random random) {
    List<Plan> atomics = IntStream.range(0, 2 + random.nextInt(13)).mapToObj(Plan::atomic).toList();
    Plan root = group(atomics, random, new AtomicInteger());
    root.all().filter(level -> !level.isAtomic()).forEach(level -> level.wire(random));
    return root;
  }

  private void wire(Random random) {
    Set<String> joined = new HashSet<>();
    for (int tries = 4 + 3 * children.size(); tries > 0; tries--) {
      Plan sender = pick(random);
      Plan receiver = pick(random);
      End from = new End(sender, port(sender == null, random));
      End to = new End(receiver, port(receiver != null, random));
      if (!Objects.equals(sender, receiver) && joined.add(from + " " + to)) {
        wires.add(
            new Wire(from, to, random.nextInt(3) == 0 ? List.of(random.nextInt(99)) : List.of()));
      }
    }
  }

  private Plan pick(Random random) {
    int choice = random.nextInt(children.size() + 1);
    return choice == children.size() ? null : children.get(choice);
  }

  private static String port(boolean input, Random random) {
    return String.valueOf((input ? "ab" : "xy").charAt(random.nextInt(2)));
  }
}
