package org.flatdevs.state.internal.format;

import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.image.Node;
import org.jspecify.annotations.Nullable;

/** One object as it was read, on its way to being one again. */
final class StoredNode {
  /** Unknown for an object that is kept, until its home is found. */
  CopyStrategy strategy = CopyStrategies.UNKNOWN;

  /** Values, objects outside the image, and other stored nodes. */
  @Nullable Object[] parts = {};

  @Nullable Object[] details = {};

  /** The reader's own object at the same place, if there is one. */
  @Nullable Object home;

  /** The object that it has become. */
  @Nullable Object object;

  /** Whether it could only be found, and not made. */
  boolean isKept;

  /** Whether the builder has come to it. */
  boolean isVisited;

  /** Its node in the image that is restored at the end. */
  @Nullable Node built;

  // The node in which it was first found, and which part of that it is; or null, and which root.
  @Nullable StoredNode holder;
  int place = -1;

  /**
   * Lets an object stand for this node as it is, such as another model of which the bytes have a
   * stale copy.
   */
  void keep(Object own) {
    if (home == null) {
      strategy = CopyStrategies.UNKNOWN;
      isKept = true;
      home = own;
    }
  }

  /** The parts as objects. A node that has none yet is null. */
  @Nullable Object[] resolvedParts() {
    @Nullable Object[] resolved = parts.clone();
    for (int part = 0; part < resolved.length; part++) {
      if (resolved[part] instanceof StoredNode node) {
        resolved[part] = node.object;
      }
    }
    return resolved;
  }
}
