package org.flatdevs.parallel.internal.process;

import java.util.ConcurrentModificationException;
import java.util.List;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Scope;

/** A message that a model sent or received, with an image of what it held then. */
record WatchedMessage(long number, Image image, int model, boolean isInput, int port, long tick) {
  boolean hasChanged() {
    try {
      return image.firstChanged().isPresent();
    } catch (ConcurrentModificationException meanwhile) {
      return true;
    }
  }

  /** The other may belong to another thread, since only its list of nodes is read. */
  boolean sharesAnObjectWith(WatchedMessage other) {
    return other.image.nodes().stream()
        .anyMatch(node -> node.strategy().canChange() && image.positionOf(node.object()) >= 0);
  }

  /** The same message with what it holds now. */
  WatchedMessage retaken(Scope scope) {
    Image now = Image.of(List.of(image.nodes().get(0).object()), scope);
    return new WatchedMessage(number, now, model, isInput, port, tick);
  }
}
