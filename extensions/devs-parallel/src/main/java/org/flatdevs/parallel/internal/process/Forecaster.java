package org.flatdevs.parallel.internal.process;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiConsumer;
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
  /** Bounds the memory when a lookahead spans very many events. */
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
  private final NavigableSet<Outlook> byNext =
      new TreeSet<>(
          Comparator.<Outlook, Stamp>comparing(outlook -> outlook.next)
              .thenComparingInt(outlook -> outlook.model));
  private int firingsAhead;

  Forecaster(Partition real, PromiseCheck check, Stamp first) {
    this.real = real;
    this.check = check;
    shadow = real.shadow();
    versions = requireNonNull(real.versions);
    outlooks = new Outlook[real.modelList.size()];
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
  Stamp sendUpTo(Stamp horizon, Stamp promised, BiConsumer<Stamp, List<Mail>> sender) {
    for (Outlook first = byNext.first(); first.next.isBefore(horizon); first = byNext.first()) {
      Stamp firing = first.next;
      if (first.stuck || firingsAhead >= MOST_AHEAD) {
        return firing;
      }
      List<Mail> mail = runOn(first, promised);
      if (!mail.isEmpty()) {
        first.sentEarly.add(new Firing(firing, mail));
        first.sentThrough = firing;
        sender.accept(firing, mail);
      }
    }
    return horizon;
  }

  /** Runs one more firing of a model by itself, and gives the mail that has not gone before. */
  private List<Mail> runOn(Outlook outlook, Stamp promised) {
    int model = outlook.model;
    Stamp firing = outlook.next;
    StateVersions.Version now = versions.current(model);
    if (outlook.state != null) {
      versions.moveTo(model, outlook.state);
    }
    shadow.kernel.set(model, outlook.last, firing.tick());
    List<Mail> mail = shadow.fire(firing.tick());
    mail = outlook.sentThrough.isBefore(firing) ? mail : List.of();
    shadow.transition(firing.tick());
    outlook.stuck =
        shadow.hasFailed() || (!mail.isEmpty() && (firing.isBefore(promised) || !mayGoEarly(mail)));
    if (!outlook.stuck) {
      move(
          outlook,
          versions.current(model),
          firing.tick(),
          firing.successor().cycleAt(shadow.kernel.nextOf(model)));
      outlook.firingsAhead++;
      firingsAhead++;
    }
    shadow.abandon();
    shadow.kernel.set(model, 0, Clock.NEVER);
    versions.moveTo(model, now);
    return outlook.stuck ? List.of() : mail;
  }

  /**
   * The real firing may make its message anew, and then only a value is as good as the one sent.
   */
  private boolean mayGoEarly(List<Mail> mail) {
    return real.copiesMessages()
        || mail.stream().allMatch(one -> Immutables.isPlainData(one.message(), real.scope));
  }

  /** Checks a real cycle's mail against what was sent early, and gives the rest. */
  List<Mail> withoutForecast(Stamp cycle, List<Mail> mail) {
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
      } else if (!early.stamp.equals(cycle) || !areAlike(early.mail, mail.subList(first, end))) {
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
    if (!next.equals(outlook.next) || next.equals(Stamp.END)) {
      byNext.remove(outlook);
      outlook.next = next;
      byNext.add(outlook);
    }
  }
}
