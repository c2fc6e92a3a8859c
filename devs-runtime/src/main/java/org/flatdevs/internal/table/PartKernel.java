package org.flatdevs.internal.table;

import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.RoundingListener;
import org.flatdevs.internal.kernel.Timing;
import org.flatdevs.internal.routing.Routes;

/**
 * The kernel of some of a tree's models, for engines that run several side by side. Messages also
 * leave it and reach it by way of other kernels, and its models can be put back to earlier times.
 */
public final class PartKernel extends ParallelKernel {
  /** Sees each message on a row of routes, which may also have receivers elsewhere. */
  public interface Exports {
    void export(int sender, int row, Object message);
  }

  /** All models start passive. */
  public PartKernel(
      Roster roster,
      Routes routes,
      Dispatch dispatch,
      Clock clock,
      RoundingListener roundings,
      Exports exports) {
    super(roster, routes, dispatch, new Timing(clock, 0, null, roundings), exports);
  }

  /**
   * Delivers a message from another kernel, after this one's outputs. In a bag it goes after those
   * of the models below {@code place}, which may not fall from one call to the next.
   */
  public void receive(long now, int place, int port, Object message) {
    int first = mail.posted();
    input(now, port, message);
    mail.received(first, place);
  }

  /** Makes all that are due by {@code until} fire in the coming cycle. */
  public void pullForward(long until) {
    while (schedule.next() <= until) {
      agenda.addFiring(schedule.take());
    }
  }

  /** Lists the models that the coming transition step will change. */
  public void listActive(IntList models) {
    models.clear();
    for (int position = 0, words = agenda.sort(); position < words; position++) {
      int word = agenda.word(position);
      for (long left = agenda.firing(word) | agenda.withMail(word); left != 0; left &= left - 1) {
        models.add(word << Agenda.WORD_BITS | Long.numberOfTrailingZeros(left));
      }
    }
  }

  /** Whether a model has input in the cycle that is under way. */
  public boolean hasMail(int model) {
    return (agenda.withMail(model >>> Agenda.WORD_BITS) & 1L << model) != 0;
  }

  /**
   * Forgets a fault, and the models that are due at once. The caller must then {@link #set} every
   * model that the latest cycle touched.
   */
  public void abandon() {
    boolean faulted = forgetFault();
    agenda.clear(faulted);
    if (faulted) {
      mail.emptyAll();
    }
  }

  /** Gives its times to a model that is not on the agenda. */
  public void set(int model, long lastTick, long nextTick) {
    last[model] = lastTick;
    if (nextTick == Clock.NEVER) {
      schedule.remove(model);
    } else {
      schedule.set(model, nextTick);
    }
  }
}
