package org.flatdevs.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.SavesState;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Confluent;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.Resolution;
import org.flatdevs.annotation.TimeAdvance;

/**
 * Some cells of a space as one atomic model. Each of its transitions is their part in one round.
 */
@Atomic
final class Tile<S, I> implements SavesState<SavedTile> {

  @TimeAdvance double advance;

  final TileCells<S, ?> cells;

  /**
   * A hash of the space's cells, models, parameters and neighbourhoods. A checkpoint compares it.
   */
  final long scenario;

  /** A checkpoint may build the classes of the jar that this comes from. */
  final S sampleState;

  private final TileInputs<S, I> outside;
  private final long mostRunsAnInstant;
  private final boolean hasOutputs;
  private boolean hasBegun;

  Tile(TileCells<S, ?> cells, TileInputs<S, I> outside, long scenario, long mostRunsAnInstant) {
    this.cells = cells;
    this.outside = outside;
    this.scenario = scenario;
    this.mostRunsAnInstant = mostRunsAnInstant;
    sampleState = cells.stateAt(cells.wiring.nextOwn(0));
    boolean any = false;
    for (Behaviour<S, ?> behaviour : cells.behaviours) {
      any |= !behaviour.outputs().isEmpty();
    }
    hasOutputs = any;
  }

  /** Input can cancel a state that is due in any later cycle, so a tile can promise no more. */
  @Lookahead
  double lookahead() {
    return Lookahead.NEXT_CYCLE;
  }

  @OnStart
  void start(@Resolution double resolution, RandomGenerator random) {
    cells.clock.start(resolution);
    cells.cell.streams.spaceKey = random.nextLong();
  }

  /**
   * The first tile's key serves all, so that the cells' random streams do not depend on how the
   * space is cut.
   */
  @Output
  void publish(
      @OutPort Out<Long> firstKey,
      @OutPort IndexedOut<Copy<S>> toCopies,
      @OutPort Out<Publication<S>> published) {
    if (!hasBegun) {
      if (cells.number == 0) {
        firstKey.send(cells.cell.streams.spaceKey);
      }
      for (int slot = hasOutputs ? cells.wiring.nextOwn(0) : -1;
          slot >= 0;
          slot = cells.wiring.nextOwn(slot + 1)) {
        sendOut(slot, cells.stateAt(slot), published);
      }
      return;
    }
    Copies copies = cells.copies;
    for (Copy<S> due : wantedOutside()) {
      for (int row = copies.firstRow(due.slot()); copies.isRowOf(row, due.slot()); row++) {
        if (copies.tiles[row] != cells.number) {
          toCopies.send(copies.tiles[row], new Copy<>(copies.slots[row], due.state()));
        }
      }
      sendOut(due.slot(), due.state(), published);
    }
  }

  /** The states that are due and that another tile or model is to hear of, by their own slots. */
  private List<Copy<S>> wantedOutside() {
    List<Copy<S>> wanted = new ArrayList<>();
    cells.pending.peek(
        cells.clock.tickAfterWait(advance),
        (slot, state) -> {
          if (SlotSet.has(cells.copies.copied, slot)
              || (hasOutputs && !cells.behaviourAt(slot).outputs().isEmpty())) {
            wanted.add(new Copy<>(slot, cells.asState(state)));
          }
        });
    wanted.sort(Comparator.comparingInt(Copy::slot));
    return wanted;
  }

  private void sendOut(int slot, S state, Out<Publication<S>> published) {
    List<String> channels = cells.behaviourAt(slot).outputs();
    for (int i = 0; i < channels.size(); i++) {
      published.send(new Publication<>(channels.get(i), cells.wiring.idAt(slot), state));
    }
  }

  @DeltaInt
  void fire(@Now double now) {
    begin(now, advance);
    publishOwn();
    cells.runRules();
    end();
  }

  @DeltaExt
  void receive(
      @Now double now,
      double elapsed,
      @InPort Bag<Long> key,
      @InPort Bag<Copy<S>> copies,
      @InPort Bag<CellInput<I>> inputs,
      @InPort Bag<Publication<S>> neighbourStates) {
    begin(now, elapsed);
    runRules(key, copies, inputs, neighbourStates);
  }

  @Confluent
  void fireAndReceive(
      @Now double now,
      @InPort Bag<Long> key,
      @InPort Bag<Copy<S>> copies,
      @InPort Bag<CellInput<I>> inputs,
      @InPort Bag<Publication<S>> neighbourStates) {
    begin(now, advance);
    publishOwn();
    runRules(key, copies, inputs, neighbourStates);
  }

  private void begin(double now, double elapsed) {
    long before = cells.clock.now;
    cells.clock.advance(elapsed);
    cells.runsThisInstant = cells.clock.now == before ? cells.runsThisInstant : 0;
    cells.cell.now = now;
    cells.log.clear();
  }

  private void publishOwn() {
    if (hasBegun) {
      cells.publishDueStates();
    } else {
      hasBegun = true;
      cells.publishFirstStates();
    }
  }

  private void runRules(
      Bag<Long> key,
      Bag<Copy<S>> copies,
      Bag<CellInput<I>> inputs,
      Bag<Publication<S>> neighbourStates) {
    if (!key.isEmpty()) {
      cells.cell.streams.spaceKey = key.first();
    }
    for (Copy<S> copy : copies) {
      cells.hear(copy.slot(), copy.state());
    }
    for (Publication<S> news : neighbourStates) {
      outside.tell(news);
    }
    Map<Integer, S> received = inputs.isEmpty() ? Map.of() : outside.receive(inputs);
    if (received.isEmpty()) {
      cells.runRules();
    } else {
      cells.runRules(received);
    }
    end();
  }

  private void end() {
    cells.pending.tidy();
    cells.log.trim();
    long due = cells.pending.firstTick();
    if (due == cells.clock.now && cells.runsThisInstant > mostRunsAnInstant) {
      cells.pending.peek(
          due,
          (slot, state) -> {
            throw cells.fault(
                "The cells are in a zero-time loop: ",
                slot,
                " and others keep changing with a delay of zero. If the loop does end, raise the"
                    + " space's zeroTimeLimit.",
                null);
          });
    }

    advance = cells.clock.timeUntil(due);
  }

  @Override
  public SavedTile saveState() {
    SortedMap<Long, Object> told = cells.told.told;
    return new SavedTile(
        hasBegun,
        cells.clock.now,
        advance,
        cells.runsThisInstant,
        cells.states.clone(),
        cells.published.clone(),
        cells.pending.save(),
        cells.cell.streams.spaceKey,
        cells.cell.streams.draws.clone(),
        told.keySet().stream().mapToLong(key -> key).toArray(),
        told.values().toArray(),
        cells.log.save());
  }

  @Override
  public void restoreState(SavedTile saved) {
    int slots = cells.wiring.slots;
    if (saved.states().length != slots || saved.published().length != slots) {
      throw new IllegalArgumentException("it is that of a tile of another size.");
    }
    hasBegun = saved.hasBegun();
    advance = saved.advance();
    cells.clock.now = saved.tick();
    cells.runsThisInstant = saved.runsThisInstant();
    System.arraycopy(saved.states(), 0, cells.states, 0, slots);
    System.arraycopy(saved.published(), 0, cells.published, 0, slots);
    cells.pending.restore(saved.pending());
    cells.cell.streams.spaceKey = saved.streamKey();
    cells.cell.streams.draws = saved.draws().clone();
    cells.told.told.clear();
    for (int i = 0; i < saved.told().length; i++) {
      cells.told.told.put(saved.told()[i], saved.toldStates()[i]);
    }
    cells.log.restore(saved.log());
    // A round that failed may have left these.
    cells.woken.clear();
    cells.cell.received = null;
  }
}
