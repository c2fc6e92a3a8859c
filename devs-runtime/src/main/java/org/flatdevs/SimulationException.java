package org.flatdevs;

/** A fault ended the run. If a model threw, what it threw is the {@link #getCause cause}. */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The path of the model at fault. */
  private final String path;

  /** The function at fault. */
  private final String function;

  /** The time of the fault. */
  private final double time;

  /**
   * Makes a fault. Engines call this.
   *
   * @param message the whole report
   * @param path see {@link #path}
   * @param function see {@link #function}
   * @param time see {@link #time}
   */
  public SimulationException(String message, String path, String function, double time) {
    super(message);
    this.path = path;
    this.function = function;
    this.time = time;
  }

  /**
   * Names the model at fault.
   *
   * @return its path below the root, such as {@code branch.servers[3]}; empty for the root
   */
  public String path() {
    return path;
  }

  /**
   * Names the function at fault.
   *
   * @return its role and its member, such as {@code @DeltaExt arrive} or {@code via toOrder}
   */
  public String function() {
    return function;
  }

  /**
   * Tells when the fault happened.
   *
   * @return the model time
   */
  public double time() {
    return time;
  }
}
