package org.flatdevs.cells;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The one object through which a tile shows each of its cells to a rule in turn. */
final class RunningCell<S, V> extends Cell<S, V> {
  final NeighbourSlots slots = new NeighbourSlots();
  final CellStreams streams;
  double now;
  boolean neighbourPublished;

  /** The state after this round's input, or null if the cell had none. */
  @Nullable S received;

  private final Wiring wiring;
  private final Object[] states;
  private final Object[] published;
  private int slot;

  RunningCell(Wiring wiring, Object[] states, Object[] published) {
    this.wiring = wiring;
    this.states = states;
    this.published = published;
    streams = new CellStreams(states.length);
  }

  void moveTo(int slot) {
    this.slot = slot;
    wiring.findNeighbours(slot, slots);
  }

  @Override
  @SuppressWarnings("unchecked") // The array holds only states.
  public S state() {
    return received != null ? received : (S) states[slot];
  }

  @Override
  public List<Neighbour<S, V>> neighbours() {
    return new Neighbours();
  }

  @SuppressWarnings("unchecked") // The arrays hold only states and vicinities.
  private Neighbour<S, V> neighbour(int position) {
    return new Neighbour<>(
        (S) published[slots.slotAt(position)],
        (V) slots.vicinities[slots.from + position],
        this,
        position);
  }

  /**
   * Once a rule's loop is compiled, neither this nor its iterator nor a neighbour is really
   * allocated.
   */
  private final class Neighbours extends AbstractList<Neighbour<S, V>> implements RandomAccess {
    @Override
    public int size() {
      return slots.count;
    }

    @Override
    public Neighbour<S, V> get(int position) {
      return neighbour(Objects.checkIndex(position, slots.count));
    }

    @Override
    public Iterator<Neighbour<S, V>> iterator() {
      return new NeighbourIterator<>(RunningCell.this);
    }
  }

  private static final class NeighbourIterator<S, V> implements Iterator<Neighbour<S, V>> {
    private final RunningCell<S, V> cell;
    private final int count;
    private int next;

    NeighbourIterator(RunningCell<S, V> cell) {
      this.cell = cell;
      count = cell.slots.count;
    }

    @Override
    public boolean hasNext() {
      return next < count;
    }

    @Override
    public Neighbour<S, V> next() {
      if (next >= count) {
        throw new NoSuchElementException();
      }
      return cell.neighbour(next++);
    }
  }

  @Override
  public Optional<S> neighbourAt(Offset offset) {
    Offset shortest = grid().shortest(offset);
    for (int position = 0; position < slots.count; position++) {
      if (offsetOfNeighbour(position).equals(shortest)) {
        return Optional.of(neighbour(position).state());
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean neighbourPublished() {
    return neighbourPublished;
  }

  @Override
  public CellId id() {
    return wiring.idAt(slot);
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public RandomGenerator random() {
    return streams.of(slot, id());
  }

  @Override
  CellId idOfNeighbour(int position) {
    return wiring.idAt(slots.slotAt(position));
  }

  @Override
  Offset offsetOfNeighbour(int position) {
    Offset known = position < slots.offsets.length ? slots.offsets[position] : null;
    return known != null ? known : grid().between(id(), idOfNeighbour(position));
  }

  private Grid grid() {
    if (wiring.grid == null) {
      throw noOffsets();
    }
    return wiring.grid;
  }

  static IllegalStateException noOffsets() {
    return new IllegalStateException("The cells of a graph have no offsets.");
  }
}
