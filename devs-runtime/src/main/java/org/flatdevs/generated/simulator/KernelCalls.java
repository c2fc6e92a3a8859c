package org.flatdevs.generated.simulator;

import org.flatdevs.generated.model.SingleBag;
import org.jspecify.annotations.Nullable;

/**
 * What a generated kernel may call on itself. The methods are inherited from a class that is not
 * exported, and are declared here so that they are held to the compatibility promise.
 */
public interface KernelCalls {
  /**
   * Announces λ.
   *
   * @param model its number
   */
  void beginOutput(int model);

  /**
   * Announces and counts δint.
   *
   * @param model its number
   */
  void beginInternal(int model);

  /**
   * Announces and counts δext.
   *
   * @param model its number
   */
  void beginExternal(int model);

  /**
   * Announces and counts δext, and the delivery of the one message that it takes in a {@link
   * SingleBag}.
   *
   * @param model its number
   */
  void beginReceipt(int model);

  /**
   * Announces and counts a collision.
   *
   * @param model its number
   */
  void beginConfluent(int model);

  /**
   * Announces the δint of a collision that has no function of its own.
   *
   * @param model its number
   */
  void beginInternalHalf(int model);

  /**
   * Announces the δext of a collision that has no function of its own.
   *
   * @param model its number
   */
  void beginExternalHalf(int model);

  /**
   * Announces a reading of {@code @TimeAdvance}.
   *
   * @param model its number
   */
  void beginTimeAdvance(int model);

  /**
   * Announces a reading of {@code @NextTime}.
   *
   * @param model its number
   */
  void beginNextTime(int model);

  /**
   * When a model is next due, given the time advance that was just read.
   *
   * @param model its number
   * @param advance what it gave
   * @return the tick
   */
  long dueAfter(int model, double advance);

  /**
   * When a model is next due, given its {@code @NextTime} after a transition and before it.
   *
   * @param model its number
   * @param asked the time that it asks for
   * @param before what it asked for before the transition
   * @param fired whether the transition was the one that it had asked for
   * @return the tick
   */
  long dueAt(int model, double asked, double before, boolean fired);

  /**
   * When a model's first state began.
   *
   * @param model its number
   * @return the tick
   */
  long initialLast(int model);

  /**
   * When a model is first due.
   *
   * @param model its number
   * @param last the tick of its last transition
   * @return the tick
   */
  long initialNext(int model, long last);

  /**
   * Checks, counts and records a send.
   *
   * @param model its number
   * @param port its number within the model
   * @param message what is sent
   */
  void sending(int model, int port, @Nullable Object message);

  /**
   * Checks, counts and records an indexed send.
   *
   * @param model its number
   * @param port its number within the model
   * @param index which receiver
   * @param message what is sent
   */
  void sending(int model, int port, int index, @Nullable Object message);

  /**
   * The fault to throw for an index that is not coupled.
   *
   * @param model its number
   * @param port its number within the model
   * @param index which receiver
   * @return the fault
   */
  RuntimeException noReceiver(int model, int port, int index);

  /** Keeps the transitions from running after a fault that an output function caught. */
  void endOutputs();

  /**
   * The time of the current cycle.
   *
   * @return it in units of model time
   */
  double time();

  /**
   * The time that a model sees in the cycle that it asked for with {@code @NextTime}.
   *
   * @param asked the time that it asks for
   * @return it in units of model time
   */
  double timeAtLeast(double asked);

  /**
   * The time from an earlier tick to the current cycle.
   *
   * @param last the tick of its last transition
   * @return it in units of model time
   */
  double elapsedSince(long last);
}
