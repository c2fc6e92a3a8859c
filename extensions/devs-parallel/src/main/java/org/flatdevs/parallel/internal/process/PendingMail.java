package org.flatdevs.parallel.internal.process;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The letters that a partition holds, by cycle. */
final class PendingMail {
  private final NavigableMap<Stamp, List<Signal.Letters>> letters = new TreeMap<>();

  void add(Signal.Letters more) {
    letters.computeIfAbsent(more.stamp(), stamp -> new ArrayList<>(1)).add(more);
  }

  /** The first cycle with mail that is not before a given one. */
  Stamp next(Stamp from) {
    return requireNonNullElse(letters.ceilingKey(from), Stamp.END);
  }

  List<Mail> mailOf(Stamp cycle) {
    List<Mail> mail = new ArrayList<>(0);
    letters.getOrDefault(cycle, List.of()).forEach(some -> mail.addAll(some.mail()));
    return mail;
  }

  void cancel(int sender, Stamp from) {
    letters
        .tailMap(from, true)
        .values()
        .removeIf(held -> held.removeIf(some -> some.from() == sender) && held.isEmpty());
  }

  void dropBefore(Stamp cycle) {
    while (!letters.isEmpty() && letters.firstKey().isBefore(cycle)) {
      letters.pollFirstEntry();
    }
  }
}
