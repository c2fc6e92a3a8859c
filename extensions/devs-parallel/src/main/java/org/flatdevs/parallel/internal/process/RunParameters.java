package org.flatdevs.parallel.internal.process;

import static java.util.Objects.requireNonNull;

import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.jspecify.annotations.Nullable;

/**
 * What every process of one run starts from.
 *
 * @param first the first cycle that has not run
 * @param limit the last tick to run
 * @param watchedStep the step of an instant from which transitions are recorded
 */
public record RunParameters(
    Algorithm algorithm,
    int partitions,
    Stamp first,
    long limit,
    int cyclesAhead,
    long watchedStep) {
  public LogicalProcess processOf(
      Partition partition, @Nullable Lookaheads lookaheads, Transport transport) {
    return switch (algorithm) {
      case SYNCHRONOUS, PEER_TO_PEER -> new Peer(partition, transport, this);
      case CONSERVATIVE ->
          new ConservativeProcess(partition, transport, this, requireNonNull(lookaheads));
      case OPTIMISTIC, RISK_FREE -> new OptimisticProcess(partition, transport, this);
    };
  }
}
