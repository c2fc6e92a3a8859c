package org.flatdevs;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;

/** The settings of a run. They are immutable: each {@code with} method returns a changed copy. */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(0, 1e-9, 0, 0, Engine.flat());

  private final long seed;
  private final double resolution;
  private final double startTime;
  private final long zeroTimeLimit;
  private final Engine engine;

  private Settings(
      long seed, double resolution, double startTime, long zeroTimeLimit, Engine engine) {
    this.seed = seed;
    this.resolution = resolution;
    this.startTime = startTime;
    this.zeroTimeLimit = zeroTimeLimit;
    this.engine = engine;
  }

  /**
   * Gives the defaults.
   *
   * @return seed 0, ticks of 1e-9, a start at time 0 and the flat engine
   */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the seed, which with a model's path fixes that model's random stream.
   *
   * @param seed any number
   * @return the changed settings
   */
  public Settings withSeed(long seed) {
    return new Settings(seed, resolution, startTime, zeroTimeLimit, engine);
  }

  /**
   * Sets the length of a tick. Every time is rounded to the nearest tick, and the clock counts up
   * to about 9.2e18 of them.
   *
   * @param resolution in units of model time, from 1e-100 to 1e100
   * @return the changed settings
   */
  public Settings withResolution(double resolution) {
    if (!(resolution >= 1e-100 && resolution <= 1e100)) {
      throw new IllegalArgumentException(
          "The resolution must lie between 1e-100 and 1e100, but is " + resolution + ".");
    }
    return new Settings(seed, resolution, startTime, zeroTimeLimit, engine);
  }

  /**
   * Sets what the clock reads at the start.
   *
   * @param startTime zero or later
   * @return the changed settings
   */
  public Settings withStartTime(double startTime) {
    if (!(startTime >= 0 && startTime < Double.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "The start time must be finite and not negative, but is " + startTime + ".");
    }
    return new Settings(seed, resolution, startTime, zeroTimeLimit, engine);
  }

  /**
   * Sets how many cycles one instant may hold before the run ends as a zero-time loop.
   *
   * <p>Without this setting the limit is ten million cycles plus ten for each model. So that a loop
   * of many models also ends soon, an instant is then cut short once it holds both 10,000 cycles
   * and 200 million transitions.
   *
   * @param cycles at least one
   * @return the changed settings
   */
  public Settings withZeroTimeLimit(long cycles) {
    if (cycles < 1) {
      throw new IllegalArgumentException(
          "The zero-time limit must be at least 1 cycle, but is " + cycles + ".");
    }
    return new Settings(seed, resolution, startTime, cycles, engine);
  }

  /**
   * Sets the engine.
   *
   * @param engine the way to run the model
   * @return the changed settings
   */
  public Settings withEngine(Engine engine) {
    requireNonNull(engine, "engine");
    return new Settings(seed, resolution, startTime, zeroTimeLimit, engine);
  }

  /**
   * Gives the seed.
   *
   * @return what {@link #withSeed} set
   */
  public long seed() {
    return seed;
  }

  /**
   * Gives the length of a tick.
   *
   * @return what {@link #withResolution} set
   */
  public double resolution() {
    return resolution;
  }

  /**
   * Gives the start time.
   *
   * @return what {@link #withStartTime} set
   */
  public double startTime() {
    return startTime;
  }

  /**
   * Gives the limit on the cycles of one instant.
   *
   * @return what {@link #withZeroTimeLimit} set, or nothing if the default applies
   */
  public OptionalLong zeroTimeLimit() {
    return zeroTimeLimit == 0 ? OptionalLong.empty() : OptionalLong.of(zeroTimeLimit);
  }

  /**
   * Gives the engine.
   *
   * @return what {@link #withEngine} set
   */
  public Engine engine() {
    return engine;
  }

  @Override
  public String toString() {
    return "seed "
        + seed
        + ", resolution "
        + resolution
        + ", start time "
        + startTime
        + ", engine "
        + engine
        + (zeroTimeLimit == 0 ? "" : ", zero-time limit " + zeroTimeLimit);
  }
}
