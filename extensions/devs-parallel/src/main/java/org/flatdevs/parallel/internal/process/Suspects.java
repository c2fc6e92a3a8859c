package org.flatdevs.parallel.internal.process;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The transitions that may have changed a message, one for each partition that shares this memory.
 *
 * <p>When two threads run transitions that reach one message, both see it change, and neither can
 * tell which did it. A lock would tell, but would make the receivers of a broadcast take turns. So
 * a transition is entered here before it runs, and stays if a message changed meanwhile. Whoever
 * finds a change then finds its maker here too, running or finished.
 */
public final class Suspects {
  /** A model, and the messages that its transition reaches, each with its description. */
  private record Suspect(Supplier<String> model, Map<WatchedMessage, String> reached) {}

  private final List<Slot> slots = new CopyOnWriteArrayList<>();

  Slot newSlot() {
    Slot slot = new Slot();
    slots.add(slot);
    return slot;
  }

  /** The place of one partition. */
  final class Slot {
    private volatile @Nullable Suspect suspect;

    void enter(Supplier<String> model, Map<WatchedMessage, String> reached) {
      suspect = new Suspect(model, reached);
    }

    void clear() {
      suspect = null;
    }

    /** A sentence for each transition of another partition that reaches a changed message. */
    String othersReaching(WatchedMessage changed) {
      StringBuilder text = new StringBuilder();
      for (Slot slot : slots) {
        Suspect other = slot.suspect;
        if (slot != this && other != null) {
          other.reached.entrySet().stream()
              .filter(message -> changed.sharesAnObjectWith(message.getKey()))
              .findFirst()
              .ifPresent(
                  message ->
                      text.append(" The change may have come from ")
                          .append(other.model.get())
                          .append(" on another thread, for which it is ")
                          .append(message.getValue())
                          .append('.'));
        }
      }
      return text.toString();
    }
  }
}
