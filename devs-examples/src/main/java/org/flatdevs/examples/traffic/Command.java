package org.flatdevs.examples.traffic;

/** What a policeman can tell the light. */
public enum Command {
  MANUAL,
  AUTOMATIC
}
