package org.flatdevs.parallel.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Immutables;
import org.flatdevs.state.internal.image.Node;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Turns a change to a message into a fault. A sender and its receivers share one object, so on the
 * flat engine each sees the others' changes in canonical order. Partitions would see them in
 * another order, or not at all.
 *
 * <p>It keeps an image of each message that can change, for as long as a model of the partition can
 * reach that message. A change to a message that was just sent, or is in a bag or a saved state, is
 * found right after the transition that made it. Any other is found before the run returns.
 */
final class MessageWatch {
  /** Below this many messages, it is not worth looking for those that nobody holds. */
  private static final int FEW = 256;

  private static final String CURE =
      " A sender and its receivers share one object, so on this engine the result would differ from"
          + " the flat engine's. Change a copy instead.";

  private final Partition partition;
  private final Suspects.Slot suspects;
  private final ModelList modelList;
  private final Scope scope;
  private final List<WatchedMessage> entries = new ArrayList<>();

  /** The entry of each message, and of each object in one that can change. */
  private final IdentityHashMap<Object, WatchedMessage> entryOf = new IdentityHashMap<>();

  /** The objects of the saved states that the models may yet go back to. */
  Supplier<Stream<Object>> earlierStates = Stream::empty;

  /** What each model has sent in the cycle that is under way. */
  private final Map<Integer, List<WatchedMessage>> justSent = new HashMap<>();

  private long added;
  private int sweepAt = FEW;
  private boolean hasPaused;

  /** The first change. No rollback takes it back, since another partition may have seen it. */
  private CycleResult.@Nullable Fault found;

  MessageWatch(Partition partition, ModelList modelList, Scope scope, Suspects suspects) {
    this.partition = partition;
    this.suspects = suspects.newSlot();
    this.modelList = modelList;
    this.scope = scope.lenient();
  }

  /** Whether any port can carry a message that can change. */
  static boolean isNeeded(ModelList modelList) {
    return Stream.of(modelList.types)
        .flatMap(type -> Stream.of(type.inputs(), type.outputs()))
        .anyMatch(ports -> mutableAmong(ports).length > 0);
  }

  private static int[] mutableAmong(PortList ports) {
    return IntStream.range(0, ports.size())
        .filter(port -> !Immutables.isImmutableType(ports.messageType(port)))
        .toArray();
  }

  /** Whether a message might change, and is not yet watched. */
  boolean wants(Object message) {
    return !Immutables.isImmutableClass(message.getClass())
        && !entryOf.containsKey(message)
        && !scope.isOutside().test(message);
  }

  boolean isWatched(Object message) {
    return entryOf.containsKey(message);
  }

  /** Starts to watch a message, from a port that is numbered within its model. */
  void add(Object message, int model, boolean isInput, int port, long tick) {
    WatchedMessage entry =
        new WatchedMessage(added++, Image.of(List.of(message), scope), model, isInput, port, tick);
    if (entry.image().canChange()) {
      keep(entry);
      if (!isInput) {
        justSent.computeIfAbsent(model, sender -> new ArrayList<>(1)).add(entry);
      }
    }
  }

  private void keep(WatchedMessage entry) {
    entries.add(entry);
    for (Node node : entry.image().nodes()) {
      if (node.holder() == null || node.strategy().canChange()) {
        entryOf.putIfAbsent(node.object(), entry);
      }
    }
  }

  /** A mark that {@link #dropSince} can go back to. */
  long mark() {
    return added;
  }

  /** Forgets the messages of cycles that are undone. */
  void dropSince(long mark) {
    justSent.clear();
    while (!entries.isEmpty() && entries.get(entries.size() - 1).number() >= mark) {
      WatchedMessage undone = entries.remove(entries.size() - 1);
      undone.image().nodes().forEach(node -> entryOf.remove(node.object(), undone));
    }
  }

  /** Between runs the caller may change any message, so each is then taken as it is. */
  void resume() {
    if (hasPaused) {
      hasPaused = false;
      replaceAll(entry -> entry.hasChanged() ? entry.retaken(scope) : entry);
    }
  }

  /** Checks every message, before the run returns. */
  void pause() {
    if (!hasPaused) {
      hasPaused = true;
      checkAll();
    }
    report();
  }

  /**
   * Comes after each cycle. The cost of a sweep is spread over as many messages as it has objects
   * to look at.
   */
  void endCycle() {
    justSent.clear();
    if (entries.size() >= sweepAt) {
      checkAll();
      sweep();
    }
    report();
  }

  private void report() {
    if (found != null) {
      partition.fail(found.inOutput(), found.model(), found.exception().get());
    }
  }

  private void checkAll() {
    for (int i = 0; found == null && i < entries.size(); i++) {
      WatchedMessage entry = entries.get(i);
      if (entry.hasChanged()) {
        note(
            !entry.isInput(),
            entry.model(),
            partition
                .kernel
                .faults()
                .broke(
                    entry.model(),
                    entry.isInput() ? Role.DELTA_EXT : Role.OUTPUT,
                    entry.tick(),
                    "the message that it "
                        + passage(entry)
                        + " was changed afterwards."
                        + suspects.othersReaching(entry)
                        + CURE));
      }
    }
  }

  private void sweep() {
    Set<Object> earlier = Collections.newSetFromMap(new IdentityHashMap<>());
    earlierStates.get().forEach(earlier::add);
    try {
      Image states = Image.of(Arrays.asList(modelList.models), scope);
      replaceAll(
          entry ->
              entry.image().nodes().stream()
                      .anyMatch(
                          node ->
                              node.strategy().canChange()
                                  && (states.positionOf(node.object()) >= 0
                                      || earlier.contains(node.object())))
                  ? entry
                  : null);
      sweepAt = FEW + 2 * entries.size() + (states.nodes().size() + earlier.size()) / 4;
    } catch (ConcurrentModificationException sharedWithAnotherThread) {
      sweepAt += FEW;
    }
  }

  private void replaceAll(Function<WatchedMessage, @Nullable WatchedMessage> replacement) {
    List<WatchedMessage> before = List.copyOf(entries);
    entries.clear();
    entryOf.clear();
    before.forEach(entry -> Optional.ofNullable(replacement.apply(entry)).ifPresent(this::keep));
  }

  private String passage(WatchedMessage entry) {
    ModelType type = modelList.type(entry.model());
    return entry.isInput()
        ? "received on \"" + type.inputs().name(entry.port()) + "\""
        : "sent on \"" + type.outputs().name(entry.port()) + "\"";
  }

  private void note(boolean inOutput, int model, SimulationException fault) {
    found = found == null ? new CycleResult.Fault(inOutput, model, () -> fault) : found;
  }

  /** Stands between a kernel and its models, to tell which transition made a change. */
  Dispatch dispatch(Dispatch plain) {
    int[][] mutablePorts =
        Stream.of(modelList.types).map(type -> mutableAmong(type.inputs())).toArray(int[][]::new);
    return new TransitionWrapper(plain) {
      @Override
      void transition(Role role, int type, Object instance, Arguments arguments) throws Throwable {
        int model = partition.kernel.caller();
        Map<WatchedMessage, String> intact =
            entries.isEmpty() || found != null
                ? Map.of()
                : intactFor(
                    model,
                    role == Role.DELTA_INT
                        ? new int[0]
                        : mutablePorts[modelList.typeNumbers[model]],
                    arguments);
        if (intact.isEmpty()) {
          super.transition(role, type, instance, arguments);
          return;
        }
        suspects.enter(() -> modelList.describe(model), intact);
        super.transition(role, type, instance, arguments);
        for (WatchedMessage entry : intact.keySet()) {
          if (entry.hasChanged()) {
            String change =
                intact.get(entry)
                    + " was changed during this transition."
                    + suspects.othersReaching(entry)
                    + CURE;
            note(
                false,
                model,
                partition.kernel.faults().broke(model, role, partition.kernel.tick(), change));
            return;
          }
        }
        suspects.clear();
      }
    };
  }

  /**
   * The watched messages that a model is known to reach, and that nobody has changed, each with its
   * description.
   */
  private Map<WatchedMessage, String> intactFor(int model, int[] ports, Arguments arguments) {
    Map<WatchedMessage, String> reached =
        new TreeMap<>(Comparator.comparingLong(WatchedMessage::number));
    justSent
        .getOrDefault(model, List.of())
        .forEach(entry -> reached.put(entry, "a message that it " + passage(entry)));
    for (int port : ports) {
      for (Object message : arguments.bag(port)) {
        WatchedMessage entry = entryOf.get(message);
        if (entry != null) {
          reached.put(
              entry,
              "a message that it received on \""
                  + modelList.type(model).inputs().name(port)
                  + "\"");
        }
      }
    }
    for (Node node :
        partition.versions == null ? List.<Node>of() : partition.versions.nodesOf(model)) {
      WatchedMessage entry = entryOf.get(node.object());
      if (entry != null) {
        reached.computeIfAbsent(
            entry,
            kept ->
                "a message that "
                    + (kept.model() == model ? "it" : modelList.describe(kept.model()))
                    + " had "
                    + passage(kept));
      }
    }
    reached.keySet().removeIf(WatchedMessage::hasChanged);
    return reached;
  }
}
