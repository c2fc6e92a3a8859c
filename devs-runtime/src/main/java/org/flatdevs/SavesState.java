package org.flatdevs;

/**
 * Lets an atomic model save its own state, for engines that go back in time and for snapshots.
 * Without this they copy every field, which is slower and cannot copy such things as an open file.
 * The model's random stream is saved either way.
 *
 * @param <S> the type of a saved state
 */
public interface SavesState<S> {
  /**
   * Saves all that a transition may change.
   *
   * @return a value that later transitions leave as it is
   */
  S saveState();

  /**
   * Goes to a saved state, which may be earlier or later than the current one.
   *
   * @param saved from {@link #saveState}. It may be given again, so it must not be changed
   */
  void restoreState(S saved);
}
