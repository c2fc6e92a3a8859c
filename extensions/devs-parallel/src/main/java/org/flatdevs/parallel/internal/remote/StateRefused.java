package org.flatdevs.parallel.internal.remote;

import org.jspecify.annotations.Nullable;

/** A node cannot copy, store or load a state as it was asked to. Its job goes on. */
final class StateRefused extends RuntimeException {
  private static final long serialVersionUID = 1;

  StateRefused(@Nullable String message, Throwable cause) {
    super(message, cause);
  }
}
