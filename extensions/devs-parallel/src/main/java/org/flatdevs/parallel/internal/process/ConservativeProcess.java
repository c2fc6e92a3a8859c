package org.flatdevs.parallel.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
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
 *
 * <p>Mail does not leave cycle by cycle. It goes with the next promise, which is made when the
 * partition must wait or has used up its last one. So there is one exchange for each window of
 * lookahead, if the partition can send its outputs early.
 */
final class ConservativeProcess extends LogicalProcess {
  /** The length of a window in a partition that cannot send its outputs early. */
  private static final int MOST_CYCLES_A_WINDOW = 16;

  private final Lookaheads lookaheads;
  private final IncomingMail inbox = new IncomingMail(self);
  private final List<Mail> arrived = new ArrayList<>();
  private final OutgoingMail outbox;
  private final Stamp[] promises;
  private final @Nullable Forecaster forecaster;
  private final PromiseCheck check;

  /** The cycle whose outputs have run, and whose transitions have not. */
  private @Nullable Stamp open;

  private Stamp promised;
  private Stamp leastPromise;
  private long promisedAt;
  private int unpromisedCycles;
  private long batches;
  private long nullMessages;

  ConservativeProcess(
      Partition partition, Transport transport, RunParameters parameters, Lookaheads lookaheads) {
    super(partition, transport, parameters);
    this.lookaheads = lookaheads;
    outbox = new OutgoingMail(parameters.partitions());
    promises = new Stamp[parameters.partitions()];
    Arrays.setAll(promises, other -> lookaheads.influencers().get(other) ? cursor : Stamp.END);
    leastPromise = Collections.min(Arrays.asList(promises));
    promised = cursor;
    check = new PromiseCheck(partition, lookaheads);
    forecaster = lookaheads.forecasts() ? new Forecaster(partition, check, cursor) : null;
  }

  @Override
  void accept(Signal signal) {
    if (signal instanceof Signal.Window window) {
      if (window.mail().size() > 0) {
        inbox.add(window.mail());
        noteReceipt(window.from());
      }
      promises[window.from()] = window.promise();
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
    Stamp cycle = nextCycle();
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
    if (!ran || partition.hasFailed() || endsWindow(cycle)) {
      exchange(earliestOutput(earliestInput, cycle));
    }
    return ran;
  }

  private boolean endsWindow(Stamp cycle) {
    if (forecaster != null) {
      return !nextCycle().isBefore(promised);
    }
    if (++unpromisedCycles < MOST_CYCLES_A_WINDOW
        && cycle.tick() - promisedAt < lookaheads.through() / 2) {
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
      outbox.add(cycle, unsent);
    }
  }

  private void transit(Stamp cycle) {
    inbox.take(cycle, arrived);
    partition.receive(cycle.tick(), arrived);
    arrived.clear();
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
  }

  /** Finds the EOT, and puts the mail of the firings before it into the outbox. */
  private Stamp earliestOutput(Stamp earliestInput, Stamp latestCycle) {
    Stamp output = latestCycle.successor();
    if (!partition.hasFailed()) {
      Stamp input = earliestInput.min(inbox.next());
      output = (open == null ? ownNext() : open.successor()).min(input.after(lookaheads.through()));
      if (forecaster != null) {
        Stamp horizon = input.min(nextCycle()).after(lookaheads.ofExporters());
        output = output.max(forecaster.sendUpTo(horizon.min(limit.successor()), promised, outbox));
      }
    }
    return output;
  }

  private void exchange(Stamp output) {
    boolean hasRisen = promised.isBefore(output) && !limit.isBefore(promised);
    if (!hasRisen && outbox.earliest().equals(Stamp.END)) {
      return;
    }
    promised = hasRisen ? output : promised;
    outbox.takeAll(
        partition.part.influenced(),
        (mail, to) -> {
          Signal window = new Signal.Window(self, mail, promised);
          if (mail.size() == 0) {
            transport.send(to, window);
            nullMessages++;
          } else {
            post(to, mail.cycleOf(0), window);
            batches++;
          }
        });
  }

  private Stamp nextCycle() {
    return open != null ? open : partition.hasFailed() ? Stamp.END : ownNext().min(inbox.next());
  }

  @Override
  Stamp earliest() {
    return nextCycle().min(outbox.earliest());
  }

  @Override
  void finish(Stamp through, Map<String, Long> counts) {
    counts.put("batches of mail", batches);
    counts.put("null messages", nullMessages);
  }
}
