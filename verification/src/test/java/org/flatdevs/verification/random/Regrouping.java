package org.flatdevs.verification.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts the atomic models of a plan into another hierarchy, with the same paths between them. */
final class Regrouping {
  private Regrouping() {}

  static Plan of(Plan root, Random random) {
    List<Plan> atomics = new ArrayList<>(root.all().filter(Plan::isAtomic).toList());
    Collections.shuffle(atomics, random);
    Plan regrouped = Plan.group(atomics, random, new AtomicInteger());
    List<Plan.Wire> paths = flatten(root);
    for (int i = 0; i < paths.size(); i++) {
      lay(regrouped, paths.get(i), null, "p" + i);
    }
    return regrouped;
  }

  /** The paths between atomic models and the level's own ports, by the closure construction. */
  private static List<Plan.Wire> flatten(Plan level) {
    List<Plan.Wire> paths = new ArrayList<>();
    for (Plan.Wire wire : level.wires()) {
      for (Plan.Wire before : inside(wire.from(), Plan.Wire::to)) {
        for (Plan.Wire after : inside(wire.to(), Plan.Wire::from)) {
          List<Integer> keys =
              Stream.of(before, wire, after).flatMap(part -> part.keys().stream()).toList();
          paths.add(new Plan.Wire(before.from(), after.to(), keys));
        }
      }
    }
    for (Plan child : level.children()) {
      flatten(child).stream()
          .filter(path -> path.from().child() != null && path.to().child() != null)
          .forEach(paths::add);
    }
    return paths;
  }

  private static List<Plan.Wire> inside(Plan.End end, Function<Plan.Wire, Plan.End> side) {
    if (end.child() == null || end.child().isAtomic()) {
      return List.of(new Plan.Wire(end, end, List.of()));
    }
    return flatten(end.child()).stream()
        .filter(path -> side.apply(path).equals(new Plan.End(null, end.port())))
        .toList();
  }

  /** Lays one path through a level, with a port of its own at each boundary that it crosses. */
  private static void lay(Plan level, Plan.Wire path, String ownPort, String port) {
    Plan sender = childHolding(level, path.from());
    Plan receiver = childHolding(level, path.to());
    if (ownPort == null && sender != null && sender.equals(receiver)) {
      lay(sender, path, null, port);
      return;
    }
    // The Z functions go on the highest wire, and a neutral one keeps parallel wires distinct.
    List<Integer> keys = ownPort == null ? path.keys() : List.of();
    Plan.End from = end(sender, path.from(), path, ownPort, port);
    Plan.End to = end(receiver, path.to(), path, ownPort, port);
    boolean repeats =
        level.wires().stream()
            .anyMatch(wire -> (wire.from() + " " + wire.to()).equals(from + " " + to));
    level
        .wires()
        .add(
            new Plan.Wire(
                from, to, keys.isEmpty() && repeats ? List.of(PlanSource.IDENTITY) : keys));
  }

  private static Plan.End end(
      Plan child, Plan.End last, Plan.Wire path, String ownPort, String port) {
    if (child == null) {
      return new Plan.End(null, ownPort == null ? last.port() : ownPort);
    }
    if (child.isAtomic()) {
      return last;
    }
    lay(child, path, port, port);
    return new Plan.End(child, port);
  }

  private static Plan childHolding(Plan level, Plan.End end) {
    return end.child() == null
        ? null
        : level.children().stream()
            .filter(child -> child.holds(end.child()))
            .findFirst()
            .orElse(null);
  }
}
