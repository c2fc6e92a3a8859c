package org.flatdevs.state.internal.image;

import java.util.Iterator;
import java.util.random.RandomGenerator;
import org.flatdevs.Population;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.jspecify.annotations.Nullable;

/** A state holds something that cannot be copied exactly. */
public final class CopyRefused extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Which root of the image leads to it. */
  public final int root;

  public CopyRefused(Node node, @Nullable String reason) {
    this(node.root().place(), node.path(), reason);
  }

  CopyRefused(int root, String path, @Nullable String reason) {
    super((path.isEmpty() ? "it" : "its field " + path) + " cannot be copied: " + reason);
    this.root = root;
  }

  /** Why a class that is not on the list cannot be copied, and the cure. */
  static String reasonFor(Class<?> type) {
    if (Population.class.isAssignableFrom(type)) {
      return "a Population cannot leave the run that changes it. Send this model what it needs to"
          + " know.";
    }
    if (RandomGenerator.class.isAssignableFrom(type)) {
      return "it holds a "
          + type.getName()
          + ", whose state is out of reach. Take a RandomGenerator parameter instead.";
    }
    if (type.isHidden() && CopyStrategies.isJdk(type)) {
      return "the JDK made this function, as andThen does, and hides what it holds. Write one"
          + " lambda in its place.";
    }
    if (Iterator.class.isAssignableFrom(type) && CopyStrategies.isJdk(type)) {
      return "an iterator hides its place. Keep the list and an index instead.";
    }
    return type.getName()
        + " is closed to reflection. "
        + (CopyStrategies.of(type) instanceof FieldStrategy
            ? "Open its package to org.flatdevs.state."
            : "Hold the data in another form, or implement SavesState.");
  }
}
