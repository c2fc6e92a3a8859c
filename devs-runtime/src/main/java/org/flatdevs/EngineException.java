package org.flatdevs;

/**
 * An engine could not go on, through no fault of a model: a node of a cluster was lost, for
 * instance.
 */
public final class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Makes a failure. Engines call this.
   *
   * @param message the place and the cause
   */
  public EngineException(String message) {
    super(message);
  }
}
