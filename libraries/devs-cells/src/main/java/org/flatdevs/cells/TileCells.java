package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one tile, and their part in a round:
 *
 * <ol>
 *   <li>Each cell with a state that is due publishes it, and the copies of other tiles' cells take
 *       what those have published.
 *   <li>Each cell that listens to one of those, or has input, runs its rule once.
 *   <li>A result that differs becomes the cell's state at once, and is to be published after its
 *       delay.
 * </ol>
 */
final class TileCells<S, V> {
  final Wiring wiring;
  final Copies copies;
  final Object[] states;
  final Object[] published;
  final PendingStates pending;
  final TileClock clock = new TileClock();
  final RoundLog log = new RoundLog();
  final ToldStates told = new ToldStates();
  final RunningCell<S, V> cell;

  /** The cells that have heard a neighbour in this round. */
  final SlotSet woken;

  final List<Behaviour<S, V>> behaviours;

  /** How many rules have run since the clock last moved. */
  long runsThisInstant;

  /** The tile's number in its space. */
  final int number;

  /** For each own slot, the position of its behaviour. */
  private final char[] behaviourOf;

  /** The class of a state that is known to be fit. */
  private Class<?> checked = Void.class;

  TileCells(
      int number,
      Wiring wiring,
      Object[] initial,
      List<Behaviour<S, V>> behaviours,
      char[] behaviourOf) {
    this.number = number;
    this.wiring = wiring;
    this.behaviours = behaviours;
    this.behaviourOf = behaviourOf;
    states = initial;
    published = initial.clone();
    copies = new Copies(wiring.slots);
    pending = new PendingStates(wiring.slots);
    woken = new SlotSet(wiring.slots);
    cell = new RunningCell<>(wiring, states, published);
  }

  @SuppressWarnings("unchecked") // The arrays hold only states.
  S asState(@Nullable Object state) {
    return (S) requireNonNull(state);
  }

  S stateAt(int slot) {
    return asState(states[slot]);
  }

  S publishedAt(int slot) {
    return asState(published[slot]);
  }

  Behaviour<S, V> behaviourAt(int slot) {
    return behaviours.get(behaviourOf[slot]);
  }

  /** Every cell publishes its first state, which each slot already holds. */
  void publishFirstStates() {
    log.isFirst = true;
    for (int slot = wiring.nextOwn(0); slot >= 0; slot = wiring.nextOwn(slot + 1)) {
      cell.moveTo(slot);
      if (cell.slots.count > 0) {
        woken.add(slot);
      }
    }
  }

  void publishDueStates() {
    pending.take(clock.now, this::publish);
  }

  private void publish(int slot, Object state) {
    log.addPublication(slot);
    hear(slot, state);
    if (SlotSet.has(copies.copied, slot)) {
      for (int row = copies.firstRow(slot); copies.isRowOf(row, slot); row++) {
        if (copies.tiles[row] == number) {
          hear(copies.slots[row], state);
        }
      }
    }
  }

  void hear(int slot, Object state) {
    published[slot] = state;
    told.forget(slot);
    wiring.addListeners(slot, woken);
  }

  /** Runs the rule of each cell that was woken. */
  void runRules() {
    cell.neighbourPublished = true;
    for (int word = woken.firstWord; word <= woken.lastWord; word++) {
      runRules(word, woken.words[word]);
    }
    woken.clear();
    queueChanges();
  }

  private void runRules(int word, long slots) {
    runsThisInstant += Long.bitCount(slots);
    for (long left = slots; left != 0; left &= left - 1) {
      runRule(64 * word + Long.numberOfTrailingZeros(left));
    }
  }

  /** Runs the rules of a round in which input has made new states for some slots. */
  void runRules(Map<Integer, S> received) {
    long[] heard = woken.words.clone();
    received.keySet().forEach(woken::add);
    BitSet all = BitSet.valueOf(woken.words);
    woken.clear();
    for (int slot = all.nextSetBit(0); slot >= 0; slot = all.nextSetBit(slot + 1)) {
      cell.neighbourPublished = SlotSet.has(heard, slot);
      cell.received = received.get(slot);
      runRules(slot >> 6, 1L << slot);
    }
    cell.received = null;
    queueChanges();
  }

  private void runRule(int slot) {
    Behaviour<S, V> behaviour = behaviourAt(slot);
    cell.moveTo(slot);
    Object before = states[slot];
    S after;
    try {
      after = told.told.isEmpty() ? behaviour.model().next(cell) : runOnToldStates(slot, behaviour);
    } catch (RuntimeException cause) {
      throw fault("The rule of the cell ", slot, " threw " + cause, cause);
    }
    if (after != before && !before.equals(after)) {
      states[slot] = after != null && after.getClass() == checked ? after : check(slot, after);
      log.addChange(slot, before);
    }
  }

  private S runOnToldStates(int slot, Behaviour<S, V> behaviour) {
    told.swap(slot, cell.slots, published);
    try {
      return behaviour.model().next(cell);
    } finally {
      told.swap(slot, cell.slots, published);
    }
  }

  /** It is a loop of its own, so that the JIT has the rules' loop ready sooner. */
  private void queueChanges() {
    for (int change = 0; change < log.changes(); change++) {
      queue(log.slotOfChange(change));
    }
  }

  private void queue(int slot) {
    S after = stateAt(slot);
    Behaviour<S, V> behaviour = behaviourAt(slot);
    double delay;
    try {
      delay = behaviour.model().delay(after);
    } catch (RuntimeException cause) {
      throw fault("The delay of the cell ", slot, " threw " + cause, cause);
    }
    if (!(delay >= 0)) {
      throw fault(
          "The delay of the cell ",
          slot,
          " is " + delay + " for the state " + after + ", but must be zero or more.",
          null);
    }
    pending.add(slot, clock.tickAfter(delay), after, behaviour.delay());
  }

  private S check(int slot, @Nullable S result) {
    try {
      S after = Immutability.requireState(result);
      checked = after.getClass();
      return after;
    } catch (IllegalArgumentException unfit) {
      throw fault("The rule of the cell ", slot, " gave a bad state. " + unfit.getMessage(), null);
    }
  }

  IllegalStateException fault(String start, int slot, String end, @Nullable Throwable cause) {
    return new IllegalStateException(start + wiring.idAt(slot) + end, cause);
  }
}
