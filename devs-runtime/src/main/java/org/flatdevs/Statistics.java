package org.flatdevs;

/**
 * What a run has done, counted the same way on every engine. Two with the same counts are equal.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface Statistics {
  /**
   * Counts cycles.
   *
   * @return how many have run
   */
  long cycles();

  /**
   * Counts the transitions of models that were due and had no input.
   *
   * @return how many there were
   */
  long internalTransitions();

  /**
   * Counts the transitions of models that had input and did not fire.
   *
   * @return how many there were
   */
  long externalTransitions();

  /**
   * Counts collisions. Each counts here alone, whichever functions settle it.
   *
   * @return how many there were
   */
  long confluentTransitions();

  /**
   * Counts the calls of {@code send}.
   *
   * @return how many there were
   */
  long messagesSent();

  /**
   * Counts the input that has entered the root model.
   *
   * @return how many messages have
   */
  long messagesInjected();

  /**
   * Counts the messages that were put into bags, once for each receiver.
   *
   * @return how many there were
   */
  long messagesDelivered();

  /**
   * Counts the positive time advances that were shorter than half a tick. Many of them call for a
   * finer {@link Settings#withResolution resolution}.
   *
   * @return how many there were
   */
  long advancesRoundedToZero();

  /**
   * Counts the members that {@code @Spawn} has added.
   *
   * @return how many there were
   */
  long births();

  /**
   * Counts the members that {@code @Retire} has removed.
   *
   * @return how many there were, leaving out those that went with a member that held them
   */
  long retirements();

  /**
   * Counts the messages that came too late for a member: those to a retired key, second
   * retirements, and births into a population that retired in the same cycle.
   *
   * @return how many there were
   */
  long messagesDropped();
}
