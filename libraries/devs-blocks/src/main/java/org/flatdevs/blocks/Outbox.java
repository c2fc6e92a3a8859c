package org.flatdevs.blocks;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;

/** What a transition has decided to send on one port. The next output sends it, with no delay. */
final class Outbox<T> {
  private record Addressed<T>(int index, T item) {}

  private final List<Addressed<T>> messages = new ArrayList<>();

  void add(T item) {
    add(0, item);
  }

  void add(int index, T item) {
    messages.add(new Addressed<>(index, item));
  }

  boolean isEmpty() {
    return messages.isEmpty();
  }

  void sendOn(Out<? super T> port) {
    for (int i = 0; i < messages.size(); i++) {
      port.send(messages.get(i).item);
    }
  }

  void sendOn(IndexedOut<? super T> port) {
    for (int i = 0; i < messages.size(); i++) {
      port.send(messages.get(i).index, messages.get(i).item);
    }
  }

  void clear() {
    messages.clear();
  }
}
