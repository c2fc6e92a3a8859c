package org.flatdevs.tools.experiment;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.jspecify.annotations.Nullable;

/**
 * The latest value that was read from each model that a path names. Members may be many, so of
 * those only the ones that have changed are read again.
 */
final class Readings<V> {
  /**
   * Hears that a model's value has changed. Null stands for a model that was not there, or is gone.
   */
  interface Listener<V> {
    void changed(@Nullable V before, @Nullable V after);
  }

  private static final class Reading<V> {
    final Supplier<V> reader;
    @Nullable V value;

    Reading(Supplier<V> reader) {
      this.reader = reader;
    }
  }

  private final Map<ModelNode, Reading<V>> all = new LinkedHashMap<>();
  private final Set<Reading<V>> stale = new LinkedHashSet<>();
  private final Listener<V> listener;

  /** Whether only a model's own transition changes its value, and those are followed. */
  private final boolean followsChanges;

  Readings(PathMatches matches, Function<ModelNode, Supplier<V>> readerOf, Listener<V> listener) {
    this.listener = listener;
    followsChanges =
        matches.namesMembers() && matches.reached.stream().allMatch(ModelNode::isAtomic);
    matches.follow(readerOf, this::add, this::remove);
    if (followsChanges) {
      matches.onTransition(model -> Optional.ofNullable(all.get(model)).ifPresent(stale::add));
    }
  }

  private void add(ModelNode model, Supplier<V> reader) {
    Reading<V> reading = new Reading<>(reader);
    all.put(model, reading);
    if (followsChanges) {
      stale.add(reading);
    }
  }

  private void remove(ModelNode model) {
    Reading<V> reading = requireNonNull(all.remove(model));
    stale.remove(reading);
    listener.changed(reading.value, null);
  }

  void refresh() {
    for (Reading<V> reading : followsChanges ? stale : all.values()) {
      V before = reading.value;
      reading.value = reading.reader.get();
      listener.changed(before, reading.value);
    }
    // Clearing a table that was once large takes as long as that.
    stale.removeIf(reading -> true);
  }

  /** The values as of the last {@link #refresh}. */
  Stream<V> values() {
    return all.values().stream().map(reading -> requireNonNull(reading.value));
  }

  int size() {
    return all.size();
  }
}
