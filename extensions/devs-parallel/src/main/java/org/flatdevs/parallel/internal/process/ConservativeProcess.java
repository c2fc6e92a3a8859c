package org.flatdevs.parallel.internal.process;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.jspecify.annotations.Nullable;

/**
 * The conservative algorithm. Each influencer promises an earliest output time (EOT), and the least
 * of those is this partition's earliest input time (EIT). A cycle's outputs depend only on earlier
 * cycles, so they run once the EIT has reached it. Its transitions wait until the EIT has passed
 * it.
 */
final class ConservativeProcess extends LogicalProcess {
  private static final int MOST_UNPROMISED = 16;

  private final Lookaheads lookaheads;
  private final PendingMail inbox = new PendingMail();
  private final Stamp[] promises;
  private final @Nullable Forecaster forecaster;
  private final PromiseCheck check;

  /** The cycle whose outputs have run, and whose transitions have not. */
  private @Nullable Stamp open;

  private Stamp promised;
  private Stamp leastPromise;
  private long promisedAt;
  private int unpromisedCycles;
  private long nullMessages;

  ConservativeProcess(
      Partition partition, Transport transport, RunParameters parameters, Lookaheads lookaheads) {
    super(partition, transport, parameters);
    this.lookaheads = lookaheads;
    promises = new Stamp[parameters.partitions()];
    Arrays.setAll(promises, other -> lookaheads.influencers().get(other) ? cursor : Stamp.END);
    leastPromise = Collections.min(Arrays.asList(promises));
    promised = cursor;
    check = new PromiseCheck(partition, lookaheads);
    forecaster = lookaheads.forecasts() ? new Forecaster(partition, check, cursor) : null;
  }

  @Override
  void accept(Signal signal) {
    if (signal instanceof Signal.Letters letters) {
      inbox.add(letters);
      noteReceipt(letters.from());
    } else if (signal instanceof Signal.Promise promise) {
      promises[promise.from()] = promise.stamp();
      leastPromise = Collections.min(Arrays.asList(promises));
    }
  }

  @Override
  boolean work() {
    if (partition.hasFailed()) {
      return false;
    }
    // The floor lets a quiet stretch be jumped, where promises would creep across it.
    Stamp earliestInput = leastPromise.max(floor);
    Stamp cycle = earliest();
    boolean ran = false;
    if (open == null && !earliestInput.isBefore(cycle) && isAllowed(cycle) && !isTooFarAhead()) {
      fire(cycle);
      ran = true;
    }
    if (open != null && (cycle.isBefore(earliestInput) || partition.hasFailed())) {
      transit(cycle);
      ran = true;
    }
    // A promise alone is no work, or a quiet stretch would never be reported and jumped.
    if (!ran || partition.hasFailed() || isWorthPromising(cycle)) {
      promise(earliestInput, cycle);
    }
    return ran;
  }

  /**
   * While it has work, the others can wait for a promise until a quarter of the lookahead is used
   * up.
   */
  private boolean isWorthPromising(Stamp cycle) {
    if (++unpromisedCycles < MOST_UNPROMISED
        && cycle.tick() - promisedAt < lookaheads.through() / 4) {
      return false;
    }
    unpromisedCycles = 0;
    promisedAt = cycle.tick();
    return true;
  }

  private void fire(Stamp cycle) {
    open = cycle;
    List<Mail> mail = begin(cycle);
    List<Mail> unsent = forecaster == null ? mail : forecaster.withoutForecast(cycle, mail);
    if (!unsent.isEmpty() && cycle.isBefore(promised)) {
      check.refuseEarlyMail(unsent.get(0).sender(), cycle);
    } else {
      send(cycle, unsent);
    }
  }

  private void transit(Stamp cycle) {
    partition.receive(cycle.tick(), inbox.mailOf(cycle));
    check.before();
    partition.transition(cycle.tick());
    if (!partition.hasFailed()) {
      check.after(cycle);
      if (forecaster != null) {
        forecaster.follow(cycle);
      }
    }
    open = null;
    end(cycle);
    inbox.dropBefore(cursor);
  }

  private void send(Stamp cycle, List<Mail> mail) {
    if (!mail.isEmpty()) {
      Mail.sort(mail).forEach((to, some) -> post(to, cycle, new Signal.Letters(self, cycle, some)));
    }
  }

  /** Sends null messages if the EOT has risen. */
  private void promise(Stamp earliestInput, Stamp latestCycle) {
    Stamp output = latestCycle.successor();
    if (!partition.hasFailed()) {
      Stamp input = earliestInput.min(inbox.next(cursor));
      output = (open == null ? ownNext() : open.successor()).min(input.after(lookaheads.through()));
      if (forecaster != null) {
        Stamp horizon = input.min(earliest()).after(lookaheads.ofExporters());
        output =
            output.max(forecaster.sendUpTo(horizon.min(limit.successor()), promised, this::send));
      }
    }
    if (!promised.isBefore(output) || limit.isBefore(promised)) {
      return;
    }
    promised = output;
    BitSet influenced = partition.part.influenced();
    for (int to = influenced.nextSetBit(0); to >= 0; to = influenced.nextSetBit(to + 1)) {
      transport.send(to, new Signal.Promise(self, output));
      nullMessages++;
    }
  }

  @Override
  Stamp earliest() {
    return open != null
        ? open
        : partition.hasFailed() ? Stamp.END : ownNext().min(inbox.next(cursor));
  }

  @Override
  void finish(Stamp through, Map<String, Long> counts) {
    counts.put("null messages", nullMessages);
  }
}
