package org.flatdevs.blocks;

import java.util.random.RandomGenerator;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OnStop;

/**
 * A ready-made atomic model that passes items on, and keeps its own {@link Figures}.
 *
 * <p>A method whose name starts with {@code with} gives a new block, and leaves this one as it is.
 */
public abstract sealed class Block
    permits Batch,
        Delay,
        Fork,
        Gate,
        Join,
        Resource,
        Router,
        Sink,
        Source,
        Station,
        Stock,
        Unbatch {
  // In every block, a field is transient only so that traces and plots leave it out.

  static final double NEVER = Double.POSITIVE_INFINITY;

  @NextTime transient double due = NEVER;

  private transient double startedAt;
  private transient double stoppedAt = NEVER;

  /**
   * The latest time seen. Within one tick, the times that the engine gives may go back a little.
   */
  private transient double clock;

  Block() {}

  @OnStart
  final void start(@Now double now, RandomGenerator random) {
    startedAt = now;
    clock = now;
    stoppedAt = NEVER;
    begin(now, random);
  }

  @OnStop
  final void stop(@Now double now) {
    stoppedAt = now;
  }

  void begin(double now, RandomGenerator random) {}

  /**
   * The time of the internal event, for its output and its transition alike. It is the deadline
   * itself, so that rounding to ticks does not add up along a chain of them.
   */
  final double dueTime() {
    return due > clock ? due : clock;
  }

  /** Gives the time that a transition is to use. */
  final double clockAt(double now) {
    if (now > clock) {
      clock = now;
    }
    return clock;
  }

  /**
   * Gives the figures of the run so far. Call it while the run is paused, or after it.
   *
   * @param simulation the run that this block is in
   * @return the figures from the block's start to the simulation's present time, or to its
   *     retirement
   */
  public final Figures figures(Simulation<?> simulation) {
    Figures figures = new Figures();
    double now = Math.max(clock, Math.min(stoppedAt, simulation.time()));
    report(figures, now, now - startedAt);
    return figures;
  }

  abstract void report(Figures figures, double now, double span);
}
