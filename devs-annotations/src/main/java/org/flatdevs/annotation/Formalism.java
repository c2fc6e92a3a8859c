package org.flatdevs.annotation;

/** How models that are due at the same time take their turns. One tree has one formalism. */
public enum Formalism {
  /** All imminent models fire together, and a collision is settled by the model that it hits. */
  PARALLEL,

  /** One imminent model fires in a cycle, chosen by {@link Coupled#priority} or {@link Select}. */
  CLASSIC
}
