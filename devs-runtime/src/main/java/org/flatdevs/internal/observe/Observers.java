package org.flatdevs.internal.observe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.PortObserver;
import org.flatdevs.internal.assembly.Expansion;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.CycleLog;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.internal.observe.OutputCouplings.Exit;
import org.jspecify.annotations.Nullable;

/**
 * Shows each recorded message to the observers of the ports that it left by. Kernels know nothing
 * of coupled models' ports, so the way up from an atomic port is worked out here, when that port
 * first sends. A port that turns out to reach no observer is no longer recorded.
 */
final class Observers {
  /** An observed port that messages from some atomic port reach, for one index or every one. */
  private record Tap(int index, int port, @Nullable Via via, PortObserver<Object> observers) {}

  private record Step(int model, Exit exit) {}

  private static final Tap[] NO_TAPS = {};

  private final Tree tree;
  private final Faults faults;
  private final OutputCouplings exits;
  private final Map<Integer, List<PortObserver<Object>>> byPort = new HashMap<>();
  private final Tap[] @Nullable [] taps;
  private boolean observesCoupled;

  Observers(Tree tree, Faults faults) {
    this.tree = tree;
    this.faults = faults;
    exits = new OutputCouplings(tree);
    taps = new Tap[tree.modelList().outputCount()][];
  }

  /** Adds an observer. Call {@link #forgetTaps} after the last. */
  void add(int model, int port, PortObserver<Object> observer) {
    byPort.computeIfAbsent(port, p -> new ArrayList<>(1)).add(observer);
    observesCoupled |= !tree.type(model).isAtomic();
  }

  void forgetTaps() {
    Arrays.fill(taps, null);
  }

  /** Finds all at once what {@link #show} finds port by port. */
  void unwatchUnobserved(CycleLog log) {
    int[] base = tree.modelList().outputBase;
    for (int model = 0; model < tree.size(); model++) {
      for (int port = base[model]; port < base[model + 1]; port++) {
        log.watched[port] =
            !byPort.isEmpty() && tree.type(model).isAtomic() && findTaps(model, port).length > 0;
      }
    }
  }

  void show(CycleLog log, long tick, double time, boolean mayUnwatch) {
    for (int send = 0; send < log.sendCount(); send++) {
      Tap[] reached = tapsOf(log, send);
      if (reached.length == 0 && mayUnwatch) {
        log.watched[log.port(send)] = false;
      }
      for (Tap tap : reached) {
        if (passes(tap, log.index(send))) {
          tap.observers().observe(time, faults.translate(tap.via(), log.message(send), tick));
        }
      }
    }
  }

  /** The recorded messages that leave by one observed port. */
  List<Object> messagesAt(int port, CycleLog log, long tick) {
    List<Object> messages = new ArrayList<>();
    for (int send = 0; send < log.sendCount(); send++) {
      for (Tap tap : tapsOf(log, send)) {
        if (tap.port() == port && passes(tap, log.index(send))) {
          messages.add(faults.translate(tap.via(), log.message(send), tick));
        }
      }
    }
    return Collections.unmodifiableList(messages);
  }

  private static boolean passes(Tap tap, int index) {
    return tap.index() == Expansion.EVERY || tap.index() == index;
  }

  private Tap[] tapsOf(CycleLog log, int send) {
    int port = log.port(send);
    Tap[] known = taps[port];
    if (known == null) {
      known = findTaps(log.sender(send), port);
      taps[port] = known;
    }
    return known;
  }

  private static PortObserver<Object> inTurn(List<PortObserver<Object>> observers) {
    if (observers.size() == 1) {
      return observers.get(0);
    }
    return (time, message) -> {
      for (int i = 0; i < observers.size(); i++) {
        observers.get(i).observe(time, message);
      }
    };
  }

  private Tap[] findTaps(int sender, int source) {
    List<Tap> found = new ArrayList<>();
    Deque<Step> stack = new ArrayDeque<>();
    stack.push(new Step(sender, new Exit(Expansion.EVERY, source, null)));
    while (!stack.isEmpty()) {
      Step step = stack.pop();
      Exit at = step.exit();
      List<PortObserver<Object>> observers = byPort.get(at.port());
      if (observers != null) {
        found.add(new Tap(at.index(), at.port(), at.via(), inTurn(observers)));
      }
      List<Exit> onward = observesCoupled ? exits.from(step.model(), at.port()) : List.of();
      for (int i = onward.size() - 1; i >= 0; i--) {
        Exit up = onward.get(i);
        int index = step.model() == sender ? up.index() : at.index();
        Exit whole = new Exit(index, up.port(), Via.join(at.via(), up.via()));
        stack.push(new Step(tree.layout().parent(step.model()), whole));
      }
    }
    return found.toArray(NO_TAPS);
  }
}
