package org.flatdevs.annotation;

/** The order of the two transitions when input reaches an imminent model in Parallel DEVS. */
public enum Collision {
  /** δext(δint(s), 0, x). */
  INTERNAL_FIRST,

  /** δint(δext(s, ta(s), x)). */
  EXTERNAL_FIRST
}
