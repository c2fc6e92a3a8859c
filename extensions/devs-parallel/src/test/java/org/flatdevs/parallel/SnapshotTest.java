package org.flatdevs.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.Engine;
import org.flatdevs.Resultant;
import org.flatdevs.SavesState;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.Statistics;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.internal.engine.KernelFactory;
import org.flatdevs.parallel.internal.process.ModuleAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotTest {
  /** Holds one of each kind of thing that can be saved, and changes them all at each event. */
  @Atomic
  static final class Hoard {
    static final class Link {
      Link next;
      int value;
    }

    private record Wrapped(List<Integer> inner) {}

    private final List<Integer> shared;
    private final Map<String, List<Integer>> map = new TreeMap<>();
    private final PriorityQueue<Link> queue =
        new PriorityQueue<>(Comparator.comparingInt(link -> link.value % 3));
    private final Wrapped wrapped = new Wrapped(new ArrayList<>());
    private final int[][] grid = new int[2][2];
    private final StringBuilder text = new StringBuilder();
    private final AtomicLong counter = new AtomicLong();
    private final Random own = new Random(5);
    private final IntSupplier lambda;
    private RandomGenerator stream;
    private Link chain;

    @TimeAdvance double sigma = 1;

    Hoard(List<Integer> shared, int links) {
      this.shared = shared;
      int[] captured = {0};
      lambda = () -> captured[0]++;
      IntStream.range(0, links).forEach(this::link);
    }

    @OnStart
    void keep(RandomGenerator random) {
      stream = random;
    }

    @DeltaInt
    void change() {
      int value =
          stream.nextInt(100) + own.nextInt(100) + (int) own.nextGaussian() + lambda.getAsInt();
      link(value);
      queue.add(chain);
      queue.peek().value += 3;
      shared.add(value);
      map.computeIfAbsent("k" + value % 3, key -> new ArrayList<>()).add(value);
      wrapped.inner().add(value);
      grid[value % 2][1] += value;
      text.append(counter.addAndGet(value));
      sigma = 1 + value % 2;
    }

    private void link(int value) {
      Link link = new Link();
      link.next = chain;
      link.value = value;
      chain = link;
    }

    @Override
    public String toString() {
      return List.of(
              shared,
              map,
              wrapped,
              Arrays.deepToString(grid),
              text,
              queue.stream().map(link -> link.value).toList())
          .toString();
    }
  }

  @Atomic
  static class Writes {
    final List<Object> parts = new ArrayList<>(List.of(new Cell()));
    int written;

    @TimeAdvance double sigma = 1;

    static final class Cell {
      final StringWriter out = new StringWriter();
    }

    @DeltaInt
    void write() {
      written++;
    }
  }

  static final class SavesItself extends Writes implements SavesState<Integer> {
    @Override
    public Integer saveState() {
      return written;
    }

    @Override
    public void restoreState(Integer saved) {
      written = saved;
    }
  }

  static Stream<Engine> engines() {
    return Stream.concat(Stream.of(Engine.flat(), Engine.hierarchical()), Pair.engines());
  }

  @Test
  void everyKindOfFieldGoesBackInPlaceAnyNumberOfTimes() {
    List<Integer> shared = new ArrayList<>();
    Hoard hoard = new Hoard(shared, 100_000);
    try (Simulation<Hoard> simulation = SnapshotTest_HoardSimulator.of(hoard)) {
      simulation.runUntil(10);
      String early = hoard.toString();
      List<Integer> sharedEarly = List.copyOf(shared);
      Snapshot snapshot = Snapshot.of(simulation);
      simulation.runUntil(30);
      String late = hoard.toString();
      Snapshot later = Snapshot.of(simulation);
      for (int round = 0; round < 2; round++) {
        snapshot.restore();
        assertThat(hoard).hasToString(early);
        assertThat(shared).isEqualTo(sharedEarly);
        simulation.runUntil(30);
        assertThat(hoard).hasToString(late);
      }
      snapshot.restore();
      later.restore();
      assertThat(hoard).hasToString(late);
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void theClockTheInputAndTheCountsGoBackToo(Engine engine) {
    Pair pair = new Pair(new Ticker(2, 4), new Ticker(3, 3));
    try (Simulation<Pair> simulation = pair.on(engine)) {
      List<Double> seen = new ArrayList<>();
      simulation.observe(TickerPorts.out(pair.right()), (time, count) -> seen.add(time));
      simulation.inject(PairPorts.in(pair), 5, 50);
      simulation.runUntil(4.5);
      Snapshot snapshot = Snapshot.of(simulation);
      simulation.run();
      Statistics whole = simulation.statistics();
      snapshot.restore();
      assertThat(simulation.time()).isEqualTo(snapshot.time()).isEqualTo(4.5);
      assertThat(pair.left().heard).containsExactly("3.0 [0]");
      simulation.run();
      assertThat(pair.left().heard).containsExactly("3.0 [0]", "5.0 [50]", "6.0 [1]", "9.0 [2]");
      assertThat(pair.right().heard).containsExactly("2.0 [0]", "4.0 [1]", "6.0 [2]", "8.0 [3]");
      assertThat(simulation.statistics()).isEqualTo(whole);
      assertThat(seen).containsExactly(3.0, 6.0, 9.0, 6.0, 9.0);
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aRunGoesOnFromASnapshotAfterAFault(Engine engine) {
    Ticker left =
        new Ticker(1, 3) {
          @Override
          void onInput() {
            if (heard.toString().contains("13")) {
              throw new IllegalStateException();
            }
          }
        };
    Pair pair = new Pair(left, new Ticker(1, 0));
    try (Simulation<Pair> simulation = pair.on(engine)) {
      Snapshot start = Snapshot.of(simulation);
      simulation.inject(PairPorts.in(pair), 1.5, 13);
      assertThatThrownBy(simulation::run).isInstanceOf(SimulationException.class);
      start.restore();
      simulation.run();
    }
    assertThat(pair.right().heard).containsExactly("1.0 [0]", "2.0 [1]", "3.0 [2]");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClassicTieThatIsHalfSettledStaysSo(boolean onTables) {
    Engine engine = onTables ? (KernelFactory) ModuleAccess.KERNELS::tableKernel : Engine.flat();
    FaultTest.Classic tie = new FaultTest.Classic(new Ticker(1, 2), new Ticker(1, 2));
    try (Simulation<?> simulation =
        FaultTest_ClassicSimulator.of(tie, Settings.defaults().withEngine(engine))) {
      simulation.step();
      Snapshot snapshot = Snapshot.of(simulation);
      simulation.run();
      snapshot.restore();
      simulation.run();
    }
    assertThat(tie.a().heard).containsExactly("1.0 [0]", "2.0 [1]");
  }

  @Test
  void whatCannotBeCopiedIsRefusedAtTheStartUnlessTheModelSavesItself() {
    Settings optimistic = Settings.defaults().withEngine(Engines.optimistic(2));
    assertThatThrownBy(() -> SnapshotTest_WritesSimulator.of(new Writes(), optimistic))
        .isInstanceOf(AssemblyException.class)
        .hasMessageContaining("its field parts[...].out cannot be copied: java.io.StringWriter");
    SavesItself model = new SavesItself();
    try (Simulation<Writes> simulation = SnapshotTest_WritesSimulator.of(model, optimistic)) {
      Snapshot snapshot = Snapshot.of(simulation);
      simulation.runUntil(5);
      assertThat(model.written).isEqualTo(5);
      snapshot.restore();
      assertThat(model.written).isZero();
    }
  }

  @Atomic
  static final class Agenda {
    final Map<Integer, Integer> due = new HashMap<>();
    final Queue<Integer> queue = new PriorityQueue<>(Comparator.comparing(due::get));
  }

  @Test
  void aQueueWhoseComparatorReadsAMapIsRefilledAfterIt() {
    Agenda agenda = new Agenda();
    for (int task = 0; task < 5; task++) {
      agenda.due.put(task, -task);
      agenda.queue.add(task);
    }
    try (Simulation<Agenda> simulation = SnapshotTest_AgendaSimulator.of(agenda)) {
      Snapshot snapshot = Snapshot.of(simulation);
      agenda.queue.clear();
      agenda.due.clear();
      snapshot.restore();
    }
    assertThat(Stream.generate(agenda.queue::poll).limit(5)).containsExactly(4, 3, 2, 1, 0);
  }

  @Test
  void aRandomThatTwoModelsShareIsRestoredByASnapshotButRefusedByTimeWarp() {
    Random shared = new Random(1);
    Supplier<Ticker> drawing =
        () ->
            new Ticker(1, 1) {
              @Override
              void onInternal() {
                count = shared.nextInt();
              }
            };
    try (Simulation<Pair> simulation = new Pair(drawing.get(), drawing.get()).on(Engine.flat())) {
      Snapshot start = Snapshot.of(simulation);
      simulation.run();
      start.restore();
      assertThat(shared.nextLong()).isEqualTo(new Random(1).nextLong());
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Pair(drawing.get(), drawing.get()).on(Engines.optimistic(2)))
        .withMessageContainingAll("right (Ticker)", "java.util.Random that is shared");
  }

  @Atomic
  static final class Holder {
    Object held;

    Holder(Object held) {
      this.held = held;
    }
  }

  @Test
  void aKeyThatWasChangedAndFiledAgainIsFoundUnderItsOldHash() {
    List<Integer> key = new ArrayList<>(List.of(1));
    Set<List<Integer>> set = new HashSet<>(List.of(key));
    try (Simulation<Holder> simulation =
        SnapshotTest_HolderSimulator.of(new Holder(List.of(set)))) {
      Snapshot snapshot = Snapshot.of(simulation);
      set.remove(key);
      key.add(2);
      set.add(key);
      snapshot.restore();
    }
    assertThat(set.remove(List.of(1))).isTrue();
  }

  @Test
  void aFunctionThatTheJdkComposedIsRefusedSinceItMayHideState() {
    int[] calls = {0};
    IntUnaryOperator counting = value -> value + calls[0]++;
    try (Simulation<Holder> simulation =
        SnapshotTest_HolderSimulator.of(new Holder(counting.andThen(counting)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Snapshot.of(simulation))
          .withMessageContainingAll("its field held", "Write one lambda");
    }
  }

  @Test
  void aPendingStopOutlivesARestore() {
    try (Simulation<Pair> simulation =
        new Pair(new Ticker(1, 5), new Ticker(1, 0)).on(Engine.flat())) {
      Snapshot start = Snapshot.of(simulation);
      simulation.stop();
      start.restore();
      simulation.run();
      assertThat(simulation.time()).isZero();
      simulation.run();
      assertThat(simulation.time()).isEqualTo(5);
    }
  }

  @Test
  void inputThatAHostHasOfferedGoesBackWithTheSnapshot() {
    Pair pair = new Pair(new Ticker(1, 0), new Ticker(1, 0));
    try (Simulation<Pair> simulation = pair.on(Engine.flat())) {
      Resultant resultant = simulation.resultant();
      resultant.input(PairPorts.in(pair), 1);
      Snapshot offered = Snapshot.of(simulation);
      resultant.input(PairPorts.in(pair), 2);
      offered.restore();
      resultant.transition(0.5);
      offered.restore();
      resultant.transition(0.25);
      assertThat(pair.left().heard).containsExactly("0.25 [1]");
    }
  }
}
