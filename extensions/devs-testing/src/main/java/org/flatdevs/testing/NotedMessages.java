package org.flatdevs.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Messages, each with what it held when it was noted, to tell whether one has changed since. */
final class NotedMessages {
  private record Entry(Object message, String text) {}

  private final List<Entry> entries = new ArrayList<>();

  /** A message may name a model, such as its sender, whose state is no part of it. */
  private final Set<Object> models = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Tells the living members of populations. One that a message names is kept among the models. */
  Predicate<Object> isMember = object -> false;

  void addModel(Object model) {
    models.add(model);
  }

  private boolean isModel(Object object) {
    return models.contains(object) || (isMember.test(object) && models.add(object));
  }

  void note(Object message) {
    entries.add(new Entry(message, StateText.of(message, this::isModel)));
  }

  OptionalInt firstChanged() {
    return IntStream.range(0, entries.size()).filter(i -> changeTo(i).isPresent()).findFirst();
  }

  /** Is empty if that entry is unchanged, or has not been noted yet. */
  Optional<String> changeTo(int position) {
    if (position >= entries.size()) {
      return Optional.empty();
    }
    Entry entry = entries.get(position);
    String text = StateText.of(entry.message, this::isModel);
    return text.equals(entry.text)
        ? Optional.empty()
        : Optional.of(
            entry.text
                + " became "
                + text
                + ". Its sender and its receivers share it, so change a copy instead.");
  }
}
