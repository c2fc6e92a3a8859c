package org.flatdevs.continuous;

/** One method at work on some {@link Trajectories}. It notes there each curve that it replaces. */
interface Integration {
  void start();

  long dueTick();

  /** Takes the steps that are due now. */
  void step();

  /** Goes on after some variables have been given new curves. A state's new curve is a constant. */
  void restart(IndexSet jumped);

  /** The tick by which it will have replaced a variable's curve. */
  long validUntil(int variable);

  long steps();
}
