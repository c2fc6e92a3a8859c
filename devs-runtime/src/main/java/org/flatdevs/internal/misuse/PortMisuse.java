package org.flatdevs.internal.misuse;

import java.util.NoSuchElementException;

/** Makes the exceptions that a model's own code sees when it misuses a port. */
public final class PortMisuse {
  private PortMisuse() {}

  public static IllegalStateException keptBag() {
    return kept("A Bag");
  }

  public static IllegalStateException keptOut() {
    return kept("An Out");
  }

  private static IllegalStateException kept(String what) {
    return new IllegalStateException(
        what + " is valid only during the call that it is passed to, and may not be kept.");
  }

  public static NoSuchElementException emptyBag() {
    return new NoSuchElementException("The bag is empty.");
  }
}
