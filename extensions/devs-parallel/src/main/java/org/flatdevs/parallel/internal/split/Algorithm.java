package org.flatdevs.parallel.internal.split;

import java.util.Locale;

/** The ways to keep partitions consistent. */
public enum Algorithm {
  SYNCHRONOUS,
  PEER_TO_PEER,
  CONSERVATIVE,
  OPTIMISTIC,
  RISK_FREE;

  public boolean rollsBack() {
    return this == OPTIMISTIC || this == RISK_FREE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
