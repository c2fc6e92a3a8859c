package org.flatdevs.generated.model;

/** The functions of an atomic model, one for each annotation. */
public enum Role {
  /** ta(s). */
  TIME_ADVANCE,
  /** The elapsed time at the start. */
  INITIAL_ELAPSED,
  /** λ(s). */
  OUTPUT,
  /** δint(s). */
  DELTA_INT,
  /** δext(s, e, x). */
  DELTA_EXT,
  /** δcon(s, x). */
  CONFLUENT,
  /** The start hook. */
  ON_START,
  /** The stop hook. */
  ON_STOP,
  /** The promise to the conservative engine. */
  LOOKAHEAD,
  /** The time of the next internal event, which stands in for ta(s). */
  NEXT_TIME
}
