package org.flatdevs.continuous;

/**
 * A way to solve differential equations. All but the last are quantised-state methods: each state
 * takes a step of its own whenever it has strayed a quantum from what the derivatives last saw of
 * it.
 */
public enum Method {
  /** The derivatives see each state as a constant. The steps grow as one over the quantum. */
  QSS1(1, false),

  /** They see a line. The steps grow as the square root of that. */
  QSS2(2, false),

  /** They see a parabola. The steps grow as its cube root. */
  QSS3(3, false),

  /** As {@link #QSS1}, but a state that damps itself quickly settles, and does not chatter. */
  LIQSS1(1, true),

  /** The same for {@link #QSS2}. It suits large, sparse and stiff systems. */
  LIQSS2(2, true),

  /**
   * The Runge-Kutta method of order five, in which all states step together. It suits smooth
   * systems.
   */
  DORMAND_PRINCE(5, false);

  final int order;
  final boolean isImplicit;

  Method(int order, boolean isImplicit) {
    this.order = order;
    this.isImplicit = isImplicit;
  }
}
