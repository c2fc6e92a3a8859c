package org.flatdevs.parallel.internal.process;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.state.internal.image.Immutables;
import org.jspecify.annotations.Nullable;

/**
 * Sends outputs before their time. In DEVS a message leaves when its sender fires, so a partition
 * could never promise more than its own next event, and the partitions would take turns. But no
 * input can change what a model sends within its lookahead. So each model that sends to other
 * partitions is run on by itself that far, its mail is sent, and it is put back. When the real
 * event comes, its transition is restored from the forecast unless input came between.
 */
final class Forecaster {
  // These bound the memory when a lookahead spans very many events. Each model may be run on a few
  // times, and further while the total allows.
  private static final int FEW_AHEAD = 8;
  private static final int MOST_AHEAD = 4096;

  private record Firing(Stamp stamp, List<Mail> mail) {}

  /** How far one model has been run on. */
  private static final class Outlook {
    final int model;
    final Deque<Firing> sentEarly = new ArrayDeque<>(2);

    /** The latest firing whose mail has gone, early or not. */
    Stamp sentThrough = Stamp.BEFORE;

    StateVersions.@Nullable Version state;
    long last;

    /** The first firing that has not been forecast. */
    Stamp next = Stamp.END;

    int firingsAhead;

    /** The forecast failed or may not be sent, so this firing is left to the real run. */
    boolean stuck;

    Outlook(int model) {
      this.model = model;
    }
  }

  private final Partition real;
  private final Partition shadow;
  private final StateVersions versions;
  private final PromiseCheck check;
  private final @Nullable Outlook[] outlooks;

  private final DueModels due;

  /** How far the search that is under way still goes. */
  private Stamp horizon = Stamp.END;

  private int firingsAhead;

  Forecaster(Partition real, PromiseCheck check, Stamp first) {
    this.real = real;
    this.check = check;
    shadow = real.shadow();
    versions = requireNonNull(real.versions);
    outlooks = new Outlook[real.modelList.size()];
    due = new DueModels(outlooks.length);
    real.part.exporters().stream()
        .forEach(
            model -> {
              outlooks[model] = new Outlook(model);
              restart(outlooks[model], first);
            });
  }

  /**
   * Sends the mail of the firings before a horizon. Returns the first cycle whose mail may not have
   * gone.
   */
  Stamp sendUpTo(Stamp wanted, Stamp promised, OutgoingMail outbox) {
    horizon = wanted;
    due.visitThrough(
        horizon.tick(),
        model -> {
          Outlook outlook = requireNonNull(outlooks[model]);
          if (mayRunOn(outlook)) {
            runOn(outlook, promised, outbox);
          }
          horizon = horizon.min(outlook.next);
          return horizon.tick();
        });
    return horizon;
  }

  private boolean mayRunOn(Outlook outlook) {
    return outlook.next.isBefore(horizon)
        && !outlook.stuck
        && (outlook.firingsAhead < FEW_AHEAD || firingsAhead < MOST_AHEAD);
  }

  /** Runs a model by itself for as long as it may, and then puts it back. */
  private void runOn(Outlook outlook, Stamp promised, OutgoingMail outbox) {
    StateVersions.Version now = versions.current(outlook.model);
    if (outlook.state != null) {
      versions.moveTo(outlook.model, outlook.state);
    }
    do {
      fire(outlook, promised, outbox);
    } while (mayRunOn(outlook));
    shadow.kernel.set(outlook.model, 0, Clock.NEVER);
    versions.moveTo(outlook.model, now);
  }

  /** Runs one more firing, and sends the mail that has not gone before. */
  private void fire(Outlook outlook, Stamp promised, OutgoingMail outbox) {
    int model = outlook.model;
    Stamp firing = outlook.next;
    shadow.kernel.set(model, outlook.last, firing.tick());
    List<Mail> mail = shadow.fire(firing.tick());
    boolean isNew = !mail.isEmpty() && outlook.sentThrough.isBefore(firing);
    shadow.transition(firing.tick());
    outlook.stuck =
        shadow.hasFailed() || (isNew && (firing.isBefore(promised) || !mayGoEarly(mail)));
    if (!outlook.stuck) {
      move(
          outlook,
          versions.current(model),
          firing.tick(),
          firing.successor().cycleAt(shadow.kernel.nextOf(model)));
      outlook.firingsAhead++;
      firingsAhead++;
      if (isNew) {
        outlook.sentEarly.add(new Firing(firing, mail));
        outlook.sentThrough = firing;
        outbox.add(firing, mail);
      }
    }
    shadow.abandon();
  }

  /**
   * The real firing may make its message anew, and then only a value is as good as the one sent.
   */
  private boolean mayGoEarly(List<Mail> mail) {
    for (int i = 0; !real.copiesMessages() && i < mail.size(); i++) {
      if (!Immutables.isPlainData(mail.get(i).message(), real.scope)) {
        return false;
      }
    }
    return true;
  }

  /** Checks a real cycle's mail against what was sent early, and gives the rest. */
  List<Mail> withoutForecast(Stamp cycle, List<Mail> mail) {
    if (mail.isEmpty()) {
      return mail;
    }
    List<Mail> rest = new ArrayList<>(0);
    for (int first = 0, end = 0; first < mail.size(); first = end) {
      int sender = mail.get(first).sender();
      while (end < mail.size() && mail.get(end).sender() == sender) {
        end++;
      }
      Outlook outlook = requireNonNull(outlooks[Arrays.binarySearch(real.part.ids(), sender)]);
      Firing early = outlook.sentEarly.poll();
      if (early == null) {
        rest.addAll(mail.subList(first, end));
        outlook.sentThrough = outlook.sentThrough.max(cycle);
      } else if (!early.stamp.equals(cycle)
          || !areAlike(early.mail, end - first == mail.size() ? mail : mail.subList(first, end))) {
        check.refuseChangedOutput(true, outlook.model, cycle, cycle);
      }
    }
    return rest;
  }

  private boolean areAlike(List<Mail> early, List<Mail> actual) {
    for (int i = 0; i < early.size() && early.size() == actual.size(); i++) {
      Mail one = early.get(i);
      Mail other = actual.get(i);
      if (one.partition() != other.partition()
          || one.port() != other.port()
          || one.index() != other.index()
          || !(real.copiesMessages()
              ? Objects.deepEquals(one.message(), other.message())
              : Immutables.areInterchangeable(one.message(), other.message(), real.scope))) {
        return false;
      }
    }
    return early.size() == actual.size();
  }

  /** After a real cycle, drops each forecast that input or the real run has overtaken. */
  void follow(Stamp cycle) {
    for (int i = 0; i < real.active.size(); i++) {
      Outlook outlook = outlooks[real.active.get(i)];
      if (outlook != null) {
        Firing early = outlook.sentEarly.peek();
        if (early != null
            && early.stamp.isBefore(cycle.successor().cycleAt(real.kernel.nextOf(outlook.model)))) {
          check.refuseChangedOutput(false, outlook.model, cycle, early.stamp);
        }
        if (check.hadInput(i) || outlook.firingsAhead <= 1) {
          restart(outlook, cycle.successor());
        } else {
          outlook.firingsAhead--;
          firingsAhead--;
        }
      }
    }
  }

  private void restart(Outlook outlook, Stamp cursor) {
    firingsAhead -= outlook.firingsAhead;
    outlook.firingsAhead = 0;
    outlook.stuck = false;
    move(
        outlook,
        null,
        real.kernel.lastOf(outlook.model),
        cursor.cycleAt(real.kernel.nextOf(outlook.model)));
  }

  private void move(Outlook outlook, StateVersions.@Nullable Version state, long last, Stamp next) {
    outlook.state = state;
    outlook.last = last;
    outlook.next = next;
    due.set(outlook.model, next.tick());
  }
}
