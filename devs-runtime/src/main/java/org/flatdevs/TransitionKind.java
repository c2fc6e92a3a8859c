package org.flatdevs;

/** Why an atomic model made a transition. */
public enum TransitionKind {
  /** It fired and had no input. */
  INTERNAL,

  /** It had input and did not fire. */
  EXTERNAL,

  /** It fired and had input, which only Parallel DEVS allows. */
  CONFLUENT
}
