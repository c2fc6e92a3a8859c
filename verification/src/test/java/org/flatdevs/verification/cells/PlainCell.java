package org.flatdevs.verification.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Confluent;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellInput;
import org.flatdevs.cells.DelayKind;

/**
 * One cell as an atomic model of its own, written straight from the definition. It is the oracle
 * for cell spaces.
 */
@Atomic
final class PlainCell {
  record News(CellId from, Mixer.State state) {}

  final CellId id;
  final Map<CellId, Integer> vicinities;
  final List<Integer> listeners = new ArrayList<>();
  Mixer.State state;

  private final RandomScenario.Kind kind;
  private final Consumer<String> log;
  private final Map<CellId, Mixer.State> heard = new HashMap<>();
  private final TreeMap<Double, Mixer.State> queue = new TreeMap<>();

  PlainCell(
      CellId id,
      RandomScenario.Kind kind,
      Mixer.State first,
      Map<CellId, Integer> vicinities,
      Consumer<String> log) {
    this.id = id;
    this.kind = kind;
    this.vicinities = vicinities;
    this.log = log;
    state = first;
    queue.put(0.0, first);
  }

  @NextTime
  double due() {
    return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.firstKey();
  }

  @Output
  void publish(@OutPort IndexedOut<News> out) {
    listeners.forEach(listener -> out.send(listener, new News(id, queue.firstEntry().getValue())));
  }

  @DeltaInt
  void fire(@Now double now) {
    compute(now, takeFromQueue(), List.of());
  }

  @DeltaExt
  void receive(@Now double now, @InPort Bag<News> in, @InPort Bag<CellInput<Integer>> inputs) {
    compute(now, in.toList(), inputs);
  }

  @Confluent
  void fireAndReceive(
      @Now double now, @InPort Bag<News> in, @InPort Bag<CellInput<Integer>> inputs) {
    compute(now, Stream.concat(takeFromQueue().stream(), in.toList().stream()).toList(), inputs);
  }

  /** No coupling may lead back to its sender, so this gives what the cell hears of itself. */
  private List<News> takeFromQueue() {
    Mixer.State published = queue.pollFirstEntry().getValue();
    log.accept(id + " published " + published);
    return vicinities.containsKey(id) ? List.of(new News(id, published)) : List.of();
  }

  private void compute(double now, List<News> in, Iterable<CellInput<Integer>> inputs) {
    in.forEach(news -> heard.put(news.from, news.state));
    Mixer.State own = state;
    boolean runs = !in.isEmpty();
    for (CellInput<Integer> input : inputs) {
      if (input.cell() != null
          ? input.cell().equals(id)
          : input.channel() == null || input.channel().equals(kind.channel())) {
        own = own.receive(input.value());
        runs = true;
      }
    }
    int sum =
        vicinities.entrySet().stream()
            .mapToInt(link -> link.getValue() * heard.get(link.getKey()).value())
            .sum();
    Mixer.State next = runs ? kind.model().mix(own, sum, !in.isEmpty()) : state;
    if (!next.equals(state)) {
      log.accept(id + " changed from " + state + " to " + next);
      state = next;
      double time = now + kind.model().delay(next);
      if (kind.delay() != DelayKind.TRANSPORT) {
        queue.tailMap(kind.delay() == DelayKind.HYBRID ? time : 0).clear();
      }
      queue.put(time, next);
    }
  }
}
