package org.flatdevs.cells;

/** What becomes of the states that a cell has yet to publish, when it changes again. */
public enum DelayKind {
  /** They are all dropped. A cell that keeps changing faster than its delay never publishes. */
  INERTIAL,
  /**
   * They are all kept, but for one that is due at the same time. A new state may overtake an older
   * one.
   */
  TRANSPORT,
  /**
   * Those that are due before the new state are kept, and those that it would overtake are dropped.
   */
  HYBRID
}
