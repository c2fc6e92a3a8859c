package org.flatdevs.generated.model;

import java.util.random.RandomGenerator;

/** What a {@link TypeLoop} may ask of the kernel that runs it. */
public interface LoopCalls {
  /** Stands for {@code @TimeAdvance}. */
  int TIME_ADVANCE = 0;

  /** Stands for {@code @Output}. */
  int OUTPUT = 2;

  /** Stands for {@code @DeltaInt}. */
  int DELTA_INT = 3;

  /** Stands for {@code @DeltaExt}. */
  int DELTA_EXT = 4;

  /** Stands for {@code @Confluent}. */
  int CONFLUENT = 5;

  /** Stands for {@code @NextTime}. */
  int NEXT_TIME = 9;

  /**
   * Says which call a fault comes from, before that call or before its exception leaves the loop.
   *
   * @param model its number
   * @param function one of the constants
   */
  void enter(int model, int function);

  /**
   * Reads the clock.
   *
   * @return the time of the current cycle
   */
  double time();

  /**
   * Reads the clock for a model with a {@code @NextTime}.
   *
   * @param asked the time that it asked for, or 0 if it is not firing
   * @return the time that it sees
   */
  double timeAtLeast(double asked);

  /**
   * Gives an elapsed time.
   *
   * @param model the number of one whose transitions are noted
   * @return the time since the last
   */
  double elapsed(int model);

  /**
   * Notes that a model has made a transition now.
   *
   * @param model its number
   */
  void noteTransition(int model);

  /**
   * Finds a random stream.
   *
   * @param model the number of a model that takes one
   * @return its stream
   */
  RandomGenerator random(int model);

  /**
   * Plans a model's next event from its time advance.
   *
   * @param model its number
   * @param advance what it gave
   * @return whether it is due at once
   */
  boolean planAfter(int model, double advance);

  /**
   * Plans a model's next event from its {@code @NextTime}.
   *
   * @param model its number
   * @param asked the time that it asks for
   * @param before what it asked for before the transition
   * @param fired whether the transition was the one that it had asked for
   * @return whether it is due at once
   */
  boolean planAt(int model, double asked, double before, boolean fired);
}
