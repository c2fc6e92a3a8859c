package org.flatdevs.state.internal.image;

import java.util.ArrayDeque;
import java.util.Deque;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.jspecify.annotations.Nullable;

/**
 * One object of an image.
 *
 * @param parts what it held when the image was taken
 * @param holder the node in which it was first found; null for a root
 * @param place which part of that it is, or which root
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record Node(
    Object object,
    CopyStrategy strategy,
    @Nullable Object[] parts,
    @Nullable Node holder,
    int place) {
  private static final int LONGEST_PATH = 20;

  /** The root that it was first found from. */
  public Node root() {
    Node top = this;
    while (top.holder != null) {
      top = top.holder;
    }
    return top;
  }

  /** The fields that lead to it from its root, such as {@code parts[...].out}. */
  public String path() {
    Deque<String> steps = new ArrayDeque<>();
    for (Node step = this; step.holder != null; step = step.holder) {
      steps.push(
          step.holder.strategy instanceof FieldStrategy fields
              ? "." + fields.fields().get(step.place).getName()
              : "[...]");
      if (steps.size() > LONGEST_PATH) {
        steps.removeLast();
      }
    }
    return String.join("", steps).replaceFirst("^\\.", "");
  }
}
