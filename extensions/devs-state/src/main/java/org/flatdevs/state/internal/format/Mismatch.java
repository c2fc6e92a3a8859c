package org.flatdevs.state.internal.format;

import java.util.ArrayDeque;
import java.util.Deque;
import org.flatdevs.state.internal.copy.FieldStrategy;

/** The reader's model is not the one that was written. The message starts with the field. */
public final class Mismatch extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Which root leads to the difference. */
  public final int root;

  Mismatch(StoredNode node, String how) {
    this(node, -1, how);
  }

  /** The difference is in one part of a node, or with -1 in the node itself. */
  Mismatch(StoredNode node, int part, String how) {
    super(placeOf(node, part) + " " + how + ".");
    StoredNode top = node;
    while (top.holder != null) {
      top = top.holder;
    }
    root = top.place;
  }

  private static String placeOf(StoredNode node, int part) {
    Deque<String> steps = new ArrayDeque<>();
    int place = part;
    for (StoredNode step = node; step != null; place = step.place, step = step.holder) {
      if (place >= 0) {
        steps.push(
            step.strategy instanceof FieldStrategy fields && place < fields.fieldCount()
                ? "." + fields.fields().get(place).getName()
                : "[...]");
      }
    }
    return steps.isEmpty() ? "it" : "its field " + String.join("", steps).replaceFirst("^\\.", "");
  }
}
