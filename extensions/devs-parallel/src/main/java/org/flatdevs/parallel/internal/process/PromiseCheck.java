package org.flatdevs.parallel.internal.process;

import java.util.Arrays;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.parallel.internal.split.Lookaheads;

/** Turns a broken lookahead into a fault, before it can give a wrong answer. */
final class PromiseCheck {
  private static final String ROUNDING =
      " If it differs by rounding alone, use @NextTime, or round the model's delays to whole"
          + " ticks.";

  private final Partition partition;
  private final long[] declared;

  /** For each active model, when it was due before the cycle; or -1 if it had no input. */
  private long[] dueBefore = new long[16];

  PromiseCheck(Partition partition, Lookaheads lookaheads) {
    this.partition = partition;
    declared = lookaheads.ofModels();
  }

  void before() {
    IntList active = partition.active;
    partition.kernel.listActive(active);
    dueBefore = dueBefore.length < active.size() ? new long[2 * active.size()] : dueBefore;
    for (int i = 0; i < active.size(); i++) {
      dueBefore[i] =
          partition.kernel.hasMail(active.get(i)) ? partition.kernel.nextOf(active.get(i)) : -1;
    }
  }

  boolean hadInput(int position) {
    return dueBefore[position] >= 0;
  }

  /** Input may not bring a model's next event forward to within its lookahead. */
  void after(Stamp cycle) {
    for (int i = 0; i < partition.active.size(); i++) {
      int model = partition.active.get(i);
      long due = partition.kernel.nextOf(model);
      if (dueBefore[i] > cycle.tick()
          && due < dueBefore[i] - 1
          && due - cycle.tick() < declared[model]) {
        refuse(
            false, model, cycle, "input made it due at time " + partition.clock.toTime(due) + ".");
      }
    }
  }

  void refuseEarlyMail(int sender, Stamp cycle) {
    refuse(
        true,
        Arrays.binarySearch(partition.part.ids(), sender),
        cycle,
        "it sent a message at a time when its partition had promised to send none." + ROUNDING);
  }

  void refuseChangedOutput(boolean inOutput, int model, Stamp cycle, Stamp forecast) {
    refuse(
        inOutput,
        model,
        cycle,
        "input changed what it sends at time "
            + partition.clock.toTime(forecast.tick())
            + "."
            + ROUNDING);
  }

  private void refuse(boolean inOutput, int model, Stamp cycle, String how) {
    String reason =
        "it broke its lookahead of " + partition.clock.toTime(declared[model]) + ": " + how;
    partition.fail(
        inOutput,
        model,
        partition.kernel.faults().broke(model, Role.LOOKAHEAD, cycle.tick(), reason));
  }
}
