package org.flatdevs;

/** A model was refused before it ran. The message names the place and the cause. */
public final class AssemblyException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /**
   * Makes a refusal.
   *
   * @param message the place and the cause
   */
  public AssemblyException(String message) {
    super(message);
  }

  /**
   * Makes a refusal that an exception led to.
   *
   * @param message the place and the cause
   * @param cause what was thrown
   */
  public AssemblyException(String message, Throwable cause) {
    super(message, cause);
  }
}
