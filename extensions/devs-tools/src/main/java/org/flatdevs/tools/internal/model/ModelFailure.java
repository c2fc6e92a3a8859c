package org.flatdevs.tools.internal.model;

/** A modeller's constructor or factory threw. */
public final class ModelFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  ModelFailure(String type, Throwable cause) {
    super(type + " could not be made: " + cause, cause);
  }
}
