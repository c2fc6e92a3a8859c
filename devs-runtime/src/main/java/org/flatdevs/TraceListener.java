package org.flatdevs;

/**
 * Follows a run. After each cycle it hears of the messages sent, the input injected and the
 * transitions made, each in canonical order. Override the methods that you need.
 */
public interface TraceListener {
  /** The index of a message from a port that is not indexed. */
  int NO_INDEX = -1;

  /**
   * Hears of a message from an atomic model.
   *
   * @param cycle when it was sent
   * @param model the sender
   * @param port the name of the output port
   * @param index the index that it was sent to, or {@link #NO_INDEX}
   * @param message what was sent
   */
  default void sent(Cycle cycle, ModelNode model, String port, int index, Object message) {}

  /**
   * Hears of input to the root model.
   *
   * @param cycle when it entered
   * @param port the name of the input port
   * @param message what was injected
   */
  default void injected(Cycle cycle, String port, Object message) {}

  /**
   * Hears of input to the root model, with its index. Unless it is overridden, it calls the method
   * that has none.
   *
   * @param cycle when it entered
   * @param port the name of the input port
   * @param index the index that it was given, or {@link #NO_INDEX}
   * @param message what was injected
   */
  default void injected(Cycle cycle, String port, int index, Object message) {
    injected(cycle, port, message);
  }

  /**
   * Hears of a transition.
   *
   * @param cycle when it was made
   * @param model the atomic model that made it
   * @param kind why it was made
   */
  default void transition(Cycle cycle, ModelNode model, TransitionKind kind) {}

  /**
   * Hears that a member has left its population, after the cycle's transitions. Each member that it
   * held follows it.
   *
   * @param cycle the last cycle that it took part in
   * @param member the member, whose stop hooks have run
   */
  default void retired(Cycle cycle, ModelNode member) {}

  /**
   * Hears that a member has joined a population, after the cycle's retirements. Each member that it
   * starts with follows it.
   *
   * @param cycle the cycle whose message made it
   * @param member the member, whose start hooks have run
   */
  default void born(Cycle cycle, ModelNode member) {}

  /**
   * Hears that no more cycles are due at an instant. Input injected for that instant afterwards
   * reopens it, and it is then completed again.
   *
   * @param time the instant
   */
  default void instantComplete(double time) {}

  /**
   * Hears that the run has been put back to a snapshot, so that time may go back. The models
   * already hold their restored states.
   *
   * @param cycle the time that the clock now reads, and how many cycles have run at it
   */
  default void restored(Cycle cycle) {}

  /**
   * Tells whether this listener reads the models' states. If so, an engine whose partitions run
   * ahead of each other keeps them in step, which is slower.
   *
   * @return false unless it is overridden
   */
  default boolean readsState() {
    return false;
  }
}
