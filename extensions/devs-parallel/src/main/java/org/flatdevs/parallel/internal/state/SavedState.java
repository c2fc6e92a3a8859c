package org.flatdevs.parallel.internal.state;

/** One state of one model. */
public interface SavedState {
  /** Puts the state back. It may be called any number of times. */
  void restore();
}
