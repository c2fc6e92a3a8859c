package org.flatdevs.internal.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.Cycle;
import org.flatdevs.PortObserver;
import org.flatdevs.TraceListener;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Faults;
import org.flatdevs.internal.kernel.Journal;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.run.Injections.Injection;

/**
 * Tells observers and listeners what each cycle did. It exists only once someone asks, so a run
 * that nobody watches keeps no journal.
 */
final class Reporter {
  private record Registration(int model, int port, PortObserver<Object> observer) {}

  private record CycleAt(Clock clock, long tick, long step) implements Cycle {
    @Override
    public double time() {
      return clock.toTime(tick);
    }

    @Override
    public BigDecimal exactTime() {
      return clock.toExactTime(tick);
    }

    @Override
    public String toString() {
      return "time " + exactTime().toPlainString() + " step " + step;
    }
  }

  final Journal journal;

  private final Tree tree;
  private final Clock clock;
  private final Observers observers;
  private final List<TraceListener> listeners = new ArrayList<>();
  private final List<Injection> injected = new ArrayList<>();

  // What is added during a cycle's report waits here for the next cycle.
  private final List<Registration> newObservers = new ArrayList<>();
  private final List<TraceListener> newListeners = new ArrayList<>();

  private boolean hasNews = true;
  private boolean readsState;
  private Kernel kernel;

  Reporter(Tree tree, Clock clock, Faults faults, Kernel kernel) {
    this.kernel = kernel;
    this.tree = tree;
    this.clock = clock;
    journal = new Journal(new boolean[tree.roster().outputCount()]);
    observers = new Observers(tree, faults);
  }

  void observe(int model, int port, PortObserver<Object> observer) {
    newObservers.add(new Registration(model, port, observer));
    hasNews = true;
  }

  void listen(TraceListener listener) {
    newListeners.add(listener);
    hasNews = true;
  }

  /** Readies the journal for a cycle, whose transitions the caller may want for itself. */
  void prepare(boolean needsTransitions) {
    if (hasNews) {
      hasNews = false;
      for (Registration added : newObservers) {
        observers.add(added.model(), added.port(), added.observer());
      }
      listeners.addAll(newListeners);
      newObservers.clear();
      newListeners.clear();
      observers.forgetTaps();
      readsState = listeners.stream().anyMatch(TraceListener::readsState);
      Arrays.fill(journal.watched, true);
      if (kernel.copiesWatchList() && listeners.isEmpty()) {
        observers.unwatchUnobserved(journal);
      }
      kernel.record(journal);
    }
    journal.recordsTransitions = needsTransitions || !listeners.isEmpty();
  }

  /** Moves to a new kernel, and drops what a failed cycle left. */
  void follow(Kernel replacement) {
    kernel = replacement;
    hasNews = true;
    journal.clear();
    injected.clear();
  }

  void restored(long tick, long step) {
    Cycle cycle = new CycleAt(clock, tick, step);
    Stream.concat(listeners.stream(), newListeners.stream())
        .toList()
        .forEach(listener -> listener.restored(cycle));
  }

  boolean hasNews() {
    return hasNews;
  }

  boolean readsState() {
    return readsState;
  }

  /** Whether the next cycle needs no {@link #prepare}, and tells no listener. */
  boolean onlyObserves() {
    return !hasNews && !journal.recordsTransitions;
  }

  void injected(Injection injection) {
    if (!listeners.isEmpty()) {
      injected.add(injection);
    }
  }

  List<Object> messagesAt(int port, long tick) {
    return observers.messagesAt(port, journal, tick);
  }

  void report(long tick, long step) {
    if (journal.sendCount() > 0) {
      observers.show(journal, tick, clock.toTime(tick), listeners.isEmpty());
    }
    if (!listeners.isEmpty()) {
      Cycle cycle = new CycleAt(clock, tick, step);
      for (TraceListener listener : listeners) {
        tell(listener, cycle);
      }
      injected.clear();
    }
    journal.clear();
  }

  void instantComplete(long tick) {
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).instantComplete(clock.toTime(tick));
    }
  }

  private void tell(TraceListener listener, Cycle cycle) {
    for (int send = 0; send < journal.sendCount(); send++) {
      int model = journal.sender(send);
      String port =
          tree.type(model).outputs().name(journal.port(send) - tree.roster().outputBase[model]);
      listener.sent(
          cycle, new TreeNode(tree, model), port, journal.index(send), journal.message(send));
    }
    for (Injection injection : injected) {
      String port = tree.type(Tree.ROOT).inputs().name(injection.port());
      listener.injected(cycle, port, injection.message());
    }
    for (int i = 0; i < journal.transitionCount(); i++) {
      listener.transition(cycle, new TreeNode(tree, journal.model(i)), journal.kind(i));
    }
  }
}
