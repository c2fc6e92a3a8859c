package org.flatdevs.internal.hierarchical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.flatdevs.SimulationException;
import org.flatdevs.internal.assembly.Expansion;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.internal.hierarchical.Influence.Target;
import org.jspecify.annotations.Nullable;

/** The processor of a coupled model. It keeps its children's event list and routes between them. */
final class Coordinator extends Processor {
  private static final Comparator<Processor> BY_NEXT_TIME =
      Comparator.<Processor>comparingLong(child -> child.next).thenComparingInt(c -> c.rank);

  /** The children, in the order that breaks ties. */
  final List<Processor> children = new ArrayList<>();

  /** Where each of this model's own input ports leads. */
  final Influence[] inputs;

  private final NavigableSet<Processor> eventList = new TreeSet<>(BY_NEXT_TIME);

  /** The children that fired or have input in this cycle, in canonical order. */
  private final NavigableSet<Processor> active =
      new TreeSet<>(Comparator.comparingInt(child -> child.model));

  Coordinator(RootCoordinator root, int model, @Nullable Coordinator parent) {
    super(root, model, parent);
    inputs = Influence.forPorts(root.modelList().type(model).inputs().size());
  }

  @Override
  void initialize() {
    active.addAll(children);
    while (!active.isEmpty()) {
      Processor child = active.pollFirst();
      child.initialize();
      eventList.add(child);
    }
    next = eventList.isEmpty() ? Clock.NEVER : eventList.first().next;
  }

  @Override
  void collect(long now) throws Throwable {
    root.controlMessages += 2;
    ModelType type = root.modelList().type(model);
    for (Processor child : root.isClassic ? List.of(select(type, now)) : imminent(now)) {
      active.add(child);
      child.collect(now);
    }
  }

  @Override
  void receive(int port, Object message) {
    root.contentMessages++;
    route(inputs[port], this, Expansion.EVERY, message);
  }

  @Override
  void transit(long now) throws Throwable {
    root.controlMessages += 2;
    while (!active.isEmpty()) {
      Processor child = active.pollFirst();
      eventList.remove(child);
      child.transit(now);
      eventList.add(child);
    }
    next = eventList.isEmpty() ? Clock.NEVER : eventList.first().next;
  }

  /** What became of a message that a child sent. */
  enum Outcome {
    ROUTED,
    NO_RECEIVER,
    BACK_TO_SENDER
  }

  /** (y, t): a child's output goes to its influencees, and up if this model is one of them. */
  Outcome forward(Processor sender, int port, int index, Object message) {
    root.contentMessages++;
    return route(sender.outputs[port], sender, index, message);
  }

  private Outcome route(Influence influence, Processor sender, int index, Object message) {
    Outcome outcome = Outcome.NO_RECEIVER;
    for (Map<Integer, List<Target>> row : influence.rows) {
      for (Target target : Influence.targets(row, index)) {
        if (target.receiver() == sender) {
          return Outcome.BACK_TO_SENDER;
        }
        outcome = Outcome.ROUTED;
        Object translated = translate(target.via(), message);
        if (target.receiver() != this) {
          active.add(target.receiver());
          target.receiver().receive(target.port(), translated);
        } else if (parent != null) {
          parent.forward(this, target.port(), Expansion.EVERY, translated);
        }
      }
    }
    return outcome;
  }

  private Object translate(@Nullable Via via, Object message) {
    if (message instanceof FailedTranslation) {
      return message;
    }
    try {
      return root.faults().translate(via, message, root.tick());
    } catch (SimulationException fault) {
      return new FailedTranslation(fault);
    }
  }

  private List<Processor> imminent(long now) {
    List<Processor> imminent = new ArrayList<>();
    for (Processor child : eventList) {
      if (child.next != now) {
        break;
      }
      imminent.add(child);
    }
    return imminent;
  }

  private Processor select(ModelType type, long now) {
    List<Processor> imminent = type.selectMethod() == null ? List.of() : imminent(now);
    if (imminent.size() <= 1) {
      return eventList.first();
    }
    List<String> names = imminent.stream().map(child -> root.nameOf(child.model)).toList();
    String choice;
    try {
      choice = type.coupled().select(root.modelList().models[model], names);
    } catch (Throwable cause) {
      throw root.raise(root.faults().selectThrew(model, now, cause));
    }
    if (!names.contains(choice)) {
      throw root.raise(root.faults().selectedNoImminent(model, now, choice, names));
    }
    return imminent.get(names.indexOf(choice));
  }

  @Override
  void saveTimes(long[] lasts, long[] nexts) {
    for (Processor child : children) {
      child.saveTimes(lasts, nexts);
    }
  }
}
