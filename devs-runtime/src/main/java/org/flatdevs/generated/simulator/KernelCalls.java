package org.flatdevs.generated.simulator;

import org.jspecify.annotations.Nullable;

/**
 * What a generated kernel may call on itself. The methods are inherited from a class that is not
 * exported, and are declared here so that they are held to the compatibility promise. Models and
 * ports go by their numbers, and times of type {@code long} are in ticks.
 */
@SuppressWarnings("doclint:missing") // The parameters are all as above.
public interface KernelCalls {
  /** Announces λ. */
  void beginOutput(int model);

  /** Announces and counts δint. */
  void beginInternal(int model);

  /** Announces and counts δext. */
  void beginExternal(int model);

  /** Announces and counts a collision. */
  void beginConfluent(int model);

  /** Announces the δint of a collision that has no function of its own. */
  void beginInternalHalf(int model);

  /** Announces the δext of a collision that has no function of its own. */
  void beginExternalHalf(int model);

  /** Announces a reading of {@code @TimeAdvance}. */
  void beginTimeAdvance(int model);

  /** Announces a reading of {@code @NextTime}. */
  void beginNextTime(int model);

  /** When a model is next due, given the time advance that was just read. */
  long dueAfter(int model, double advance);

  /** When a model is next due, given its {@code @NextTime} after a transition and before it. */
  long dueAt(int model, double asked, double before, boolean fired);

  /** When a model's first state began. */
  long initialLast(int model);

  /** When a model is first due. */
  long initialNext(int model, long last);

  /** Checks, counts and records a send. */
  void sending(int model, int port, @Nullable Object message);

  /** Checks, counts and records an indexed send. */
  void sending(int model, int port, int index, @Nullable Object message);

  /** The fault to throw for an index that is not coupled. */
  RuntimeException noReceiver(int model, int port, int index);

  /** Keeps the transitions from running after a fault that an output function caught. */
  void endOutputs();

  /** The time of the current cycle. */
  double time();

  /** The time that a model sees in the cycle that it asked for with {@code @NextTime}. */
  double timeAtLeast(double asked);

  /** The time from an earlier tick to the current cycle. */
  double elapsedSince(long last);
}
