package org.flatdevs.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.TransitionKind;

/**
 * What one cycle sent and which transitions it made, in canonical order. A kernel writes it, and
 * observers read it once the cycle is whole.
 */
public final class CycleLog {
  private static final TransitionKind[] KINDS = TransitionKind.values();

  /** Whether to record the messages of each output port of the list. */
  public final boolean[] watched;

  public boolean recordsTransitions;

  /** Three ints for each message: its sender, its port and its index. */
  private final IntList sends = new IntList();

  private final List<Object> messages = new ArrayList<>();

  /** Two ints for each transition: its model and its kind. */
  private final IntList transitions = new IntList();

  public CycleLog(boolean[] watched) {
    this.watched = watched;
  }

  /** Records a message, from a port that is numbered through the whole list. */
  public void sent(int model, int port, int index, Object message) {
    if (watched[port]) {
      sends.add(model);
      sends.add(port);
      sends.add(index);
      messages.add(message);
    }
  }

  public void transition(int model, TransitionKind kind) {
    if (recordsTransitions) {
      transitions.add(model);
      transitions.add(kind.ordinal());
    }
  }

  public int sendCount() {
    return messages.size();
  }

  public int sender(int send) {
    return sends.get(3 * send);
  }

  public int port(int send) {
    return sends.get(3 * send + 1);
  }

  public int index(int send) {
    return sends.get(3 * send + 2);
  }

  public Object message(int send) {
    return messages.get(send);
  }

  public int transitionCount() {
    return transitions.size() / 2;
  }

  public int model(int transition) {
    return transitions.get(2 * transition);
  }

  public TransitionKind kind(int transition) {
    return KINDS[transitions.get(2 * transition + 1)];
  }

  public void clear() {
    if (!sends.isEmpty()) {
      sends.clear();
      messages.clear();
    }
    transitions.clear();
  }
}
