package org.flatdevs.parallel;

import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Options;

/**
 * The engines that divide a model into partitions, with a thread for each. They take Parallel DEVS
 * only, and all but {@link #inexactSynchronous} give the flat engine's trace.
 */
public final class Engines {
  private static final int DEFAULT_OPTIMISM = 32;

  private Engines() {}

  /**
   * Runs the outputs, and then the transitions, of each cycle in parallel. A cycle that is too
   * small to pay for threads runs on one.
   *
   * @param partitions from 1 to 1,024
   * @return the engine
   */
  public static ParallelEngine synchronous(int partitions) {
    return new LocalEngine(Options.of(Algorithm.SYNCHRONOUS, partitions));
  }

  /**
   * Trades accuracy for concurrency, and so <strong>changes the results</strong>. The first cycle
   * of each instant also fires every model that is due within a window after it.
   *
   * @param partitions from 1 to 1,024
   * @param window how early a model may fire, in units of model time
   * @return the engine
   */
  public static ParallelEngine inexactSynchronous(int partitions, double window) {
    return new LocalEngine(Options.of(Algorithm.SYNCHRONOUS, partitions).withWindow(window));
  }

  /**
   * Runs the same cycles with no coordinator: peers exchange their next times and their outputs.
   *
   * @param partitions from 1 to 1,024
   * @return the engine
   */
  public static ParallelEngine peerToPeer(int partitions) {
    return new LocalEngine(Options.of(Algorithm.PEER_TO_PEER, partitions));
  }

  /**
   * Lets each partition run as far as the {@code @Lookahead} of the others makes safe.
   *
   * @param partitions from 1 to 1,024
   * @return the engine
   */
  public static ParallelEngine conservative(int partitions) {
    return new LocalEngine(Options.of(Algorithm.CONSERVATIVE, partitions));
  }

  /**
   * Runs Time Warp, with each partition at most 32 cycles past what is certain.
   *
   * @param partitions from 1 to 1,024
   * @return the engine
   */
  public static ParallelEngine optimistic(int partitions) {
    return optimistic(partitions, DEFAULT_OPTIMISM);
  }

  /**
   * Runs Time Warp: each partition runs ahead, and goes back when input arrives for its past.
   *
   * @param partitions from 1 to 1,024
   * @param cyclesAhead how many uncertain cycles a partition may hold, which bounds its memory
   * @return the engine
   */
  public static ParallelEngine optimistic(int partitions, int cyclesAhead) {
    return new LocalEngine(
        Options.of(Algorithm.OPTIMISTIC, partitions).withCyclesAhead(cyclesAhead));
  }

  /**
   * Runs risk-free Time Warp, with each partition at most 32 cycles past what is certain.
   *
   * @param partitions from 1 to 1,024
   * @return the engine
   */
  public static ParallelEngine riskFree(int partitions) {
    return riskFree(partitions, DEFAULT_OPTIMISM);
  }

  /**
   * Runs Time Warp in which a message leaves its partition only once it is certain.
   *
   * @param partitions from 1 to 1,024
   * @param cyclesAhead how many uncertain cycles a partition may hold, which bounds its memory
   * @return the engine
   */
  public static ParallelEngine riskFree(int partitions, int cyclesAhead) {
    return new LocalEngine(
        Options.of(Algorithm.RISK_FREE, partitions).withCyclesAhead(cyclesAhead));
  }
}
